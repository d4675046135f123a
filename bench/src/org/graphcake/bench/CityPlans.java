package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables of shape and of change, measured on the maps that the runs write. */
record CityPlans(CakeProcess cake, DataFolder data) {
    private static final String CAMBRIDGE = "cambridge-streets.geojson";
    private static final List<String> SLACK = List.of("--whole-edges", "--tolerance=2%");

    private record Mapped(Result result, DrawnPlan plan, Path file) {}

    private Mapped divide(Path city, String name, List<String> mode, String... more)
            throws IOException, InterruptedException {
        Path map = cake.folder().resolve(name + ".geojson");
        List<String> options = new ArrayList<>(mode);
        options.addAll(List.of(more));
        options.add("--output=" + map);
        return new Mapped(cake.divide(city, options), DrawnPlan.read(map), map);
    }

    void shapes() throws IOException, InterruptedException {
        List<String> names = List.of("Cambridge", "Vienna", "porto");
        List<Path> cities =
                List.of(data.file(CAMBRIDGE), data.file("vienna-favoriten.graphml"), data.file("porto.osm.pbf"));
        MarkdownTable.header("City", "Agents", "Default: ratio", "spread", "At 2%: ratio", "spread", "breaks");
        for (int city = 0; city < cities.size(); city++) {
            for (int agents : List.of(8, 12, 21, 30)) {
                Mapped exact = divide(cities.get(city), "exact", List.of(), "--agents=" + agents);
                Mapped slack = divide(cities.get(city), "slack", SLACK, "--agents=" + agents);
                MarkdownTable.row(
                        "%s | %d | %s | %.2f | %s | %.2f | %d",
                        names.get(city),
                        agents,
                        exact.result().ratioText(),
                        Spread.overIdeal(exact.plan()),
                        slack.result().ratioText(),
                        Spread.overIdeal(slack.plan()),
                        slack.plan().breaks());
            }
        }
    }

    void replan() throws IOException, InterruptedException {
        Path today = data.file(CAMBRIDGE);
        Path earlier = data.file("cambridge-streets-2019.geojson");
        Path districts = data.file("cambridge-sweeping-districts.geojson");
        Mapped twelve = divide(today, "twelve", SLACK, "--agents=12");
        MarkdownTable.header("Change", "Agents", "Changes hands", "Ratio before", "after", "Spread");
        change("None", twelve, today, 12);
        change("The 2019 network to today's", divide(earlier, "earlier", SLACK, "--agents=12"), today, 12);
        change("A thirteenth agent", twelve, today, 13);
        change("One agent fewer", twelve, today, 11);
        sweeping(today, districts);
    }

    private void change(String name, Mapped before, Path city, int agents) throws IOException, InterruptedException {
        Mapped after = divide(city, "after", SLACK, "--agents=" + agents, "--previous=" + before.file());
        MarkdownTable.row(
                "%s | %d | %.1f%% | %s | %s | %.2f",
                name,
                agents,
                100 * after.plan().movedSince(before.plan()),
                before.result().ratioText(),
                after.result().ratioText(),
                Spread.overIdeal(after.plan()));
    }

    /** Districts are areas whose borders run along streets, so only the report knows whose those streets were. */
    private void sweeping(Path city, Path districts) throws IOException, InterruptedException {
        Mapped after = divide(city, "after", SLACK, "--previous=" + districts, "--previous-column=District");
        MarkdownTable.row(
                "The sweeping districts | %d | %.1f%% | %.3f | %s | %.2f",
                after.plan().lines().stream()
                        .map(DrawnPlan.Line::agent)
                        .distinct()
                        .count(),
                100 * cake.reported("moved").divide(cake.reported("total")).doubleValue(),
                cake.reported("ratioBefore").doubleValue(),
                after.result().ratioText(),
                Spread.overIdeal(after.plan()));
    }
}
