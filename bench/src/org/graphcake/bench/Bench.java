package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints the tables asked for. Its arguments are the launcher, those of the releases 1.0 and 1.1, a scratch folder, the data
 * folder, and the tables.
 */
public final class Bench {
    private static final int FIRST_TABLE = 5;

    private interface Printer {
        void print() throws IOException, InterruptedException;
    }

    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Path.of(args[3]);
        DataFolder data = new DataFolder(Path.of(args.length < FIRST_TABLE ? "" : args[4]));
        CakeProcess cake = new CakeProcess(Path.of(args[0]), scratch);
        Map<String, Printer> tables = tables(cake, data);
        List<String> chosen = args.length > FIRST_TABLE
                ? List.of(args).subList(FIRST_TABLE, args.length)
                : List.copyOf(tables.keySet());
        // This table is no part of the manual, so it runs only when it is named.
        Releases releases = new Releases(
                cake, new CakeProcess(Path.of(args[1]), scratch), new CakeProcess(Path.of(args[2]), scratch), data);
        tables.put("releases", releases::print);
        if (args.length < FIRST_TABLE
                || !Files.isDirectory(data.root())
                || !tables.keySet().containsAll(chosen)) {
            System.err.println("usage: bench/run FOLDER [TABLE...], where FOLDER holds the networks that"
                    + " docs/benchmarks.md names, and the tables are " + String.join(", ", tables.keySet()));
            System.exit(2);
        }
        int status = 0;
        for (String name : chosen) {
            try {
                System.out.println("\n" + name + ":");
                tables.getOrDefault(name, () -> {}).print();
            } catch (NoSuchFileException e) {
                System.err.println("bench: " + name + " needs " + e.getFile() + "; put it in " + data.root());
                status = 2;
            } catch (IOException e) {
                System.err.println("bench: " + name + " is incomplete: " + e.getMessage());
                status = 1;
            }
        }
        System.exit(status);
    }

    private static Map<String, Printer> tables(CakeProcess cake, DataFolder data) {
        Quality quality = new Quality(cake, data);
        CityPlans cities = new CityPlans(cake, data);
        Speed speed = new Speed(cake, data);
        Map<String, Printer> tables = new LinkedHashMap<>();
        tables.put("one", quality::oneValuation);
        tables.put("tastes", quality::tastes);
        tables.put("trees", quality::nearTrees);
        tables.put("small", SmallInstances::print);
        tables.put("bound", new Bounds(cake, data)::print);
        tables.put("plans", quality::plans);
        tables.put("shapes", cities::shapes);
        tables.put("replan", cities::replan);
        tables.put("routes", new Routes(cake, data)::print);
        tables.put("million", speed::million);
        tables.put("hard", speed::hardRuns);
        tables.put("agents", speed::manyAgents);
        tables.put("map", speed::map);
        tables.put("scaling", new Scaling(cake, data)::print);
        tables.put("startup", speed::startUp);
        return tables;
    }
}
