package org.graphcake.io.internal.format.gis;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Finds the errors that map servers put into answers that are otherwise well formed. */
public final class ServerErrors {

    private static final int SHOWN_CHARACTERS = 300;

    private ServerErrors() {}

    public static InputException failure(String message, InputFile file) {
        String words = CharMatcher.whitespace().trimAndCollapseFrom(message, ' ');
        return file.error("the download failed or is incomplete: its server says '"
                + Ascii.truncate(words, SHOWN_CHARACTERS, "...")
                + "'; download it again once that is settled, or after a time-out ask for a smaller area");
    }

    /** Overpass sends what it has so far, and then remarks that it gave up. */
    public static void checkRemark(String remark, Reading reading) {
        if (remark.matches("(?is).*(runtime error|timed out|out of memory).*|\\s*\\w* ?error.*")) {
            throw failure(remark, reading.file());
        }
        Message note =
                Message.of(Wording.printable("the file may be incomplete; it remarks " + Wording.quoted(remark)));
        // Each pass over the file finds it again.
        if (!remark.isBlank() && !reading.notes().contains(note)) {
            reading.note(note);
        }
    }

    /** Looks whether a member of an answer is the server's error or remark. */
    public static void check(String member, JsonInput json, Reading reading) {
        if (member.equals("remark") && json.hasText()) {
            checkRemark(json.text(), reading);
        } else if (isError(member) && !json.token().isNumeric()) {
            Set<String> words = new LinkedHashSet<>();
            addWords(json, words);
            if (!words.isEmpty()) {
                throw failure(String.join(", ", words), reading.file());
            }
        }
    }

    /** ArcGIS and OpenStreetMap use the first name, and GeoServer the second. */
    public static boolean isError(String member) {
        return member.equals("error") || member.equals("exceptions");
    }

    private static void addWords(JsonInput json, Set<String> words) {
        if (json.isArray()) {
            json.forEach(element -> addWords(element, words));
        } else if (json.isObject()) {
            json.members().forEach(member -> addWords(json, words));
        } else if (json.hasText() && !json.text().isBlank()) {
            words.add(json.text());
        }
    }

    /** Refuses XML or a web page, given by its start, that a server sent in place of the data. */
    public static void checkPage(String root, String head, InputFile file) {
        String text = head.replaceAll("(?is)<(style|script|title)\\b.*?(</\\1>|$)|<!\\[CDATA\\[|]]>|<[^>]*>?", " ");
        Matcher error = Pattern.compile("(?is)\\b(error|gateway|too many requests|unavailable)\\b")
                .matcher(text);
        if (root.matches("(?i).*(error|exception|fault).*") || head.contains(":Fault>")) {
            throw failure(text, file);
        }
        if (root.equalsIgnoreCase("html") && error.find()) {
            throw failure(text.substring(error.start()), file);
        }
    }
}
