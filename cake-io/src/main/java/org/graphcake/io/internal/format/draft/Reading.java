package org.graphcake.io.internal.format.draft;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputException;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/** A file being read, the options for it, and the notes that the user will get. */
public record Reading(InputFile file, ReadOptions options, List<Message> notes, Landmarks landmarks, Purpose purpose) {
    /** What the file is read as. It matters for a format that holds all sorts of things. */
    public enum Purpose {
        NETWORK,
        POINTS,
        ZONES
    }

    public Reading(InputFile file, ReadOptions options) {
        this(file, options, new ArrayList<>(), new Landmarks(), Purpose.NETWORK);
    }

    /** Continues with another file, such as a member of this archive. */
    public Reading in(InputFile other) {
        return new Reading(other, options, notes, landmarks, purpose);
    }

    /** Returns whether points and areas are wanted too, and no network. */
    public boolean wantsShapes() {
        return purpose != Purpose.NETWORK;
    }

    /** Takes the parts of a {@link Message}. */
    public void note(Object... note) {
        notes.add(Message.of(note).mapText(Wording::printable));
    }

    /** Returns an amount for a note or an error; a length is in miles or feet if the user asked for those. */
    public String amount(double value, String unit) {
        return options.all(OutputOptions.UNITS).contains("mi")
                ? Wording.imperial(value, unit)
                : Wording.amount(value, unit);
    }

    /** Takes the parts of a {@link Message}. */
    public InputException error(Object... problem) {
        return InputException.in(file.name(), "", problem);
    }

    /** Does the same for a problem at a place, such as "line 7". */
    public InputException errorAt(String place, Object... problem) {
        return InputException.in(file.name(), place, problem);
    }

    /** Returns the file as text. Call it once: a guessed encoding is noted. */
    public TextFile text(@Nullable Charset declared) {
        return TextFile.of(file, options.encoding().orElse(declared), notes);
    }

    /** Returns the column that a flag names. */
    public int column(AttributeTable table, Object option, String name) {
        int column = table.columns().find(name);
        if (column < 0) {
            throw error(Columns.unknown(option, name, table.columns().names()));
        }
        return table.required(column, this);
    }

    /** Refuses a flag that was given but would do nothing. */
    public void refuse(boolean given, Object option, Object reason) {
        if (given) {
            throw error(option, " does not apply, because ", reason, "; leave it out");
        }
    }
}
