import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Makes the example town: {@code java examples/MakeTown.java > examples/town.geojson}. It is a bent grid on both banks
 * of a river, with every name and number made up, and it lies in the open Atlantic so that it is nobody's town.
 * With the argument {@code addresses}, it prints examples/addresses.csv instead.
 */
public final class MakeTown {
    private static final String[] ROWS = ("Ferry Quay Malt Tanner Mill Chapel Orchard High Market School Garden Well"
                    + " Forge Barn Heath Summit")
            .split(" ");
    private static final String[] COLUMNS =
            ("Alder Ash Beech Birch Cedar Cherry Elm Fir Hawthorn Hazel Holly Larch Linden"
                            + " Maple Oak Pine Poplar Rowan Spruce Walnut Willow")
                    .split(" ");
    private static final String[] CLOSES =
            "Crane Dove Finch Heron Jay Kite Lark Linnet Owl Plover Raven Robin Snipe Swift Tern Wren".split(" ");
    private static final int RIVER = 8;
    private static final int MAIN_ROW = 7;

    private final Random random = new Random(5);
    private final List<String> features = new ArrayList<>();
    private final StringBuilder addresses = new StringBuilder("number,street,lon,lat,flats\n");
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private int closes;

    private MakeTown() {}

    public static void main(String[] arguments) {
        MakeTown town = new MakeTown();
        for (int row = 0; row < ROWS.length; row++) {
            for (int column = 0; column < COLUMNS.length; column++) {
                town.junction(column, row);
            }
        }
        if (List.of(arguments).contains("addresses")) {
            System.out.print(town.addresses);
            return;
        }
        System.out.print("{\"type\": \"FeatureCollection\", \"attribution\": \"A generated town, not a real place\","
                + " \"features\": [\n" + String.join(",\n", town.features) + "\n]}\n");
    }

    /** Adds the streets that leave a junction to the east and the north, and perhaps a close. */
    private void junction(int column, int row) {
        if (!inTown(column, row)) {
            return;
        }
        boolean mainColumn = column == 4 || column == 14;
        if (inTown(column, row + 1)) {
            street(COLUMNS[column] + (mainColumn ? " Avenue" : " Road"), mainColumn, column, row, 0, 1);
        }
        boolean through = row % 4 == MAIN_ROW % 4;
        if (inTown(column + 1, row)
                && (through || (column != RIVER && random.nextDouble() > remoteness(column, row) * 0.55))) {
            String kind = column == RIVER ? " Bridge" : column < RIVER ? " Lane" : " Street";
            street(ROWS[row] + kind, through, column, row, 1, 0);
        } else if (column != RIVER && closes < CLOSES.length && random.nextInt(3) == 0) {
            street(CLOSES[closes++] + " Close", false, column, row, 0.6, 0.2);
        }
    }

    private static boolean inTown(int column, int row) {
        return column < COLUMNS.length && row < ROWS.length && remoteness(column, row) < 1;
    }

    /** Returns 0 at the centre, and 1 at the town's uneven edge. */
    private static double remoteness(double column, double row) {
        double angle = StrictMath.atan2(row - 7.5, column - 10);
        return StrictMath.hypot((column - 10) / 10.4, (row - 7.5) / 7.9) * (1 + 0.08 * StrictMath.sin(5 * angle));
    }

    private void street(String name, boolean main, int column, int row, double east, double north) {
        List<String> points = new ArrayList<>();
        double metres = 0;
        double[] last = place(column, row);
        for (int step = 0; step <= 3; step++) {
            double[] next = place(column + east * step / 3, row + north * step / 3);
            metres += StrictMath.hypot(next[0] - last[0], next[1] - last[1]);
            points.add(String.format(Locale.ROOT, "[%.6f,%.6f]", -30 + next[0] / 76_050, 47 + next[1] / 111_170));
            last = next;
        }
        double centrality = 1 - remoteness(column, row);
        long homes = name.endsWith("Bridge") ? 0 : Math.round(metres / 12 * (0.3 + random.nextDouble()));
        long shops = Math.round((main ? 12 : 3) * centrality * centrality * random.nextDouble());
        addBuildings(name, homes, column, row, east, north);
        // A truck is quick on main roads and slow in side streets; a tractor keeps one pace.
        features.add(String.format(
                Locale.ROOT,
                "{\"type\":\"Feature\",\"properties\":{\"name\":\"%s\",\"class\":\"%s\",\"homes\":%d,\"shops\":%d,"
                        + "\"truck_min\":%.1f,\"tractor_min\":%.1f},"
                        + "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[%s]}}",
                name,
                main ? "main" : "side",
                homes,
                shops,
                metres / (main ? 110 : 70),
                metres / 60,
                String.join(",", points)));
    }

    /** Puts a block's homes into buildings of up to four flats, on either side of it in turn, with odd numbers on the left. */
    private void addBuildings(String street, long homes, int column, int row, double east, double north) {
        long count = (homes + 3) / 4;
        int numbers = (int) (count + count % 2);
        int first = lastNumbers.merge(street, numbers, Integer::sum) - numbers + 1;
        for (int at = 0; at < count; at++) {
            double along = (at + 1.0) / (count + 1);
            double aside = at % 2 == 0 ? 0.1 : -0.1;
            double[] place = place(column + east * along - north * aside, row + north * along + east * aside);
            long flats = Math.min(4, homes - 4L * at);
            addresses.append(String.format(
                    Locale.ROOT,
                    "%d,%s,%.5f,%.5f,%d\n",
                    first + at,
                    street,
                    -30 + place[0] / 76_050,
                    47 + place[1] / 111_170,
                    flats));
        }
    }

    /** Returns metres east and north of the centre. Blocks grow towards the edge, and the river parts the banks. */
    private static double[] place(double column, double row) {
        double x = 100 * (column - 10) + 90 * Math.max(0, Math.min(1, column - RIVER));
        double y = 100 * (row - 7.5);
        double spread = 0.85 + 0.0003 * StrictMath.hypot(x, y);
        return new double[] {
            spread * x + 95 * StrictMath.sin(y / 290 + x / 900) + 0.1 * y,
            spread * y + 70 * StrictMath.sin(x / 330 - y / 800) - 0.06 * x
        };
    }
}
