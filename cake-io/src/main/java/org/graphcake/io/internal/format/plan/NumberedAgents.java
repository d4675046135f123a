package org.graphcake.io.internal.format.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;

/** Reads only who holds the shares of {@code cake-allocation/1}, before there is an instance to read it against. */
public final class NumberedAgents implements JsonInput.Body<List<String>> {
    private NumberedAgents() {}

    public static List<String> read(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe can be read only once.
            return List.of();
        }
        TextFile text = TextFile.of(InputFile.of(path), null);
        try {
            return JsonInput.read(text, new NumberedAgents());
        } catch (InputException notAnAllocation) {
            // Reading it in full will say what it is, or what is wrong with it.
            return List.of();
        }
    }

    @Override
    public List<String> read(JsonInput json) throws IOException {
        List<String> names = new ArrayList<>();
        json.expectObject();
        if (moveTo("shares", json)) {
            json.expectArray();
            while (json.nextElement()) {
                json.expectObject();
                names.add(Integer.toString(names.size() + 1));
                if (!moveTo("agent", json) || !json.text().equals(names.get(names.size() - 1))) {
                    return List.of();
                }
                while (json.nextMember() != null) {
                    json.skip();
                }
            }
        }
        return names;
    }

    private static boolean moveTo(String wanted, JsonInput json) throws IOException {
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            if (member.equals(wanted)) {
                return true;
            }
            json.skip();
        }
        return false;
    }
}
