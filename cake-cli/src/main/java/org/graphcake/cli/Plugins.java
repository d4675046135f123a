package org.graphcake.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Algorithms;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.InputException;

/** The algorithms of a run: the built-in ones, those on the class or module path, and those of {@code --plugin}. */
final class Plugins {
    static final Flag PLUGIN = Flag.option(
                    "--plugin", "JAR_OR_FOLDER", "More algorithms: a jar, or a folder of jars or of classes.")
            .repeating();

    private static final String PROVIDERS = "META-INF/services/" + Algorithm.class.getName();

    private final List<ClassLoader> loaders = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Algorithms algorithms;

    /** Loads them, and prints a warning for each plugin that cannot be used. */
    Plugins(Arguments arguments, Console console) {
        Set<Path> seen = new HashSet<>();
        for (Path plugin : arguments.paths(PLUGIN)) {
            if (!Files.exists(plugin)) {
                throw new InputException(plugin.toString(), "there is no such plugin; give a jar or a folder");
            }
            try {
                if (seen.add(plugin.toRealPath())) {
                    add(plugin);
                }
            } catch (IOException e) {
                faults.add("the plugin " + plugin + " cannot be read (" + e + "); check its permissions");
            }
        }
        algorithms = Algorithms.load(loaders);
        faults.addAll(algorithms.faults());
        for (String fault : faults) {
            console.log("warning: " + fault);
        }
    }

    List<Algorithm> all() {
        return algorithms.all();
    }

    /** Returns the algorithm that the arguments name. */
    Algorithm chosen(Arguments arguments) {
        try {
            return algorithms.named(arguments.text(RunOptions.ALGORITHM).orElse("auto"));
        } catch (NotApplicableException e) {
            if (faults.isEmpty()) {
                throw e;
            }
            throw new MissingException(e.getMessage() + ", or mend the plugin in the warning above");
        }
    }

    /** The jars of a folder see each other, so that a plugin can bring its libraries. */
    private void add(Path plugin) throws IOException {
        int faultCount = faults.size();
        List<URL> urls = new ArrayList<>();
        List<Path> providing = new ArrayList<>();
        for (Path part : parts(plugin)) {
            try {
                if (listsProviders(part)) {
                    providing.add(part);
                }
                urls.add(part.toUri().toURL());
            } catch (IOException e) {
                faults.add("the plugin " + part + " is not a readable jar (" + e.getMessage() + "); build it again");
            }
        }
        if (providing.isEmpty() && faults.size() == faultCount) {
            faults.add("the plugin " + plugin + " offers no algorithm; name its classes in " + PROVIDERS);
        }
        ClassLoader classes = new URLClassLoader(urls.toArray(new URL[0]), Plugins.class.getClassLoader());
        for (Path part : providing) {
            loaders.add(new OnePart(part, classes));
        }
    }

    private static Set<Path> parts(Path plugin) throws IOException {
        Set<Path> parts = new TreeSet<>(Set.of(plugin));
        if (Files.isDirectory(plugin)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugin, "*.[jJ][aA][rR]")) {
                jars.forEach(parts::add);
            }
        }
        return parts;
    }

    private static boolean listsProviders(Path part) throws IOException {
        if (Files.isDirectory(part)) {
            return Files.exists(part.resolve(PROVIDERS));
        }
        try (ZipFile jar = new ZipFile(part.toFile())) {
            return jar.getEntry(PROVIDERS) != null;
        }
    }

    /** Lists the providers of one jar or folder alone, under its name, so that a fault can be laid at its door. */
    private static final class OnePart extends URLClassLoader {
        OnePart(Path part, ClassLoader classes) throws IOException {
            super(
                    part.toString().isEmpty() ? "." : part.toString(),
                    new URL[] {part.toUri().toURL()},
                    classes);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return findResources(name);
        }
    }

    /** The algorithm asked for is not there, and a plugin that might have offered it is broken. */
    static final class MissingException extends RuntimeException {
        private static final long serialVersionUID = 1;

        MissingException(String message) {
            super(message, null, false, false);
        }
    }
}
