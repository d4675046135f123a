package org.graphcake.app;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graphcake.io.InputException;

/** The folder that the user named, with one folder in it for each project. */
final class Projects {
    private static final int LONGEST_NAME = 40;

    private final Path root;

    /**
     * A line of the start page.
     *
     * @param changed in milliseconds since 1970
     * @param trouble why it cannot be opened, or nothing
     */
    record Listed(String id, String title, long changed, int plans, String headline, String trouble) {}

    Projects(Path folder) {
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw new InputException(folder.toString(), "this cannot be a folder of projects; name another");
        }
        if (!Files.isWritable(root)) {
            throw new InputException(folder.toString(), "you may not write to this folder; name another");
        }
    }

    Path root() {
        return root;
    }

    /** Lists the projects, the last changed first. */
    List<Listed> list() throws IOException {
        List<Listed> listed = new ArrayList<>();
        try (Stream<Path> folders = Files.list(root)) {
            for (Path folder : folders.filter(ProjectFolder::isProject).toList()) {
                listed.add(describe(folder));
            }
        }
        listed.sort(Comparator.comparingLong(Listed::changed).reversed());
        return listed;
    }

    private Listed describe(Path folder) throws IOException {
        String id = String.valueOf(folder.getFileName());
        long changed =
                Files.getLastModifiedTime(folder.resolve(ProjectFolder.INDEX)).toMillis();
        try {
            Project project = open(id).read();
            List<SavedPlan> plans = project.plans();
            SavedPlan.Verdict last =
                    plans.isEmpty() ? null : plans.get(plans.size() - 1).verdict();
            return new Listed(id, project.title(), changed, plans.size(), last == null ? "" : last.headline(), "");
        } catch (Refusal e) {
            return new Listed(id, id, changed, 0, "", String.valueOf(e.getMessage()));
        }
    }

    ProjectFolder open(String id) {
        Path folder = root.resolve(FileNames.checked(id));
        if (!ProjectFolder.isProject(folder)) {
            throw Refusal.missing("project '" + id + "' in " + root);
        }
        return new ProjectFolder(folder);
    }

    /** Makes a project, in a folder named after its title. */
    synchronized ProjectFolder create(String title) throws IOException {
        String stem = stem(title);
        Path folder = root.resolve(stem);
        for (int number = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); number++) {
            folder = root.resolve(stem + "-" + number);
        }
        ProjectFolder project = new ProjectFolder(Files.createDirectory(folder));
        project.save(new Project(Project.FORMAT, title, Map.of(), List.of()));
        return project;
    }

    /** Returns a name for files and folders that every system takes. */
    static String stem(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}]+", "-");
        int[] letters = words.codePoints().limit(LONGEST_NAME).toArray();
        String stem = CharMatcher.is('-').trimFrom(new String(letters, 0, letters.length));
        return FileNames.isPlain(stem) ? stem : "project";
    }
}
