package org.graphcake.io;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.graphcake.model.Rational;

/**
 * How an option's value is written. A parser refuses bad text with an {@link InputException} or an {@link
 * IllegalArgumentException} that gives the remedy; the {@link Option} adds its own name.
 *
 * @param <T> what the text is read as
 * @param label what the help calls the value; empty for a switch
 * @param choices the words that it may be, if they can be listed
 * @param parser reads the text
 * @param fileAt where in a valid text the name of a file starts, to run to its end; -1 if there is none
 */
public record Syntax<T>(String label, List<String> choices, Function<String, T> parser, ToIntFunction<String> fileAt) {
    /** No value: the option is given or it is not. */
    public static final Syntax<Boolean> SWITCH = of("", text -> {
        require(text.isEmpty(), "it takes no value");
        return true;
    });

    /** Any text. */
    public static final Syntax<String> TEXT = of("TEXT", text -> text);

    /** The name of a column. */
    public static final Syntax<String> COLUMN = TEXT.called("COLUMN");

    /** The name of an agent or a layer. */
    public static final Syntax<String> NAME = TEXT.called("NAME");

    /** The path of a file or a folder. */
    public static final Syntax<Path> FILE = new Syntax<>("FILE", List.of(), Syntax::path, text -> 0);

    /** A decimal or a fraction, read exactly. */
    public static final Syntax<Rational> NUMBER = of("X", Rational::parse);

    /** A number above 0, perhaps with a unit. */
    public static final Syntax<Quantity> QUANTITY = of("X", Quantity::parse);

    /** A test of a column. */
    public static final Syntax<Condition> CONDITION = of("KEY=A,B", Condition::parse);

    /** Returns a syntax that lists no choices and names no file. */
    public static <T> Syntax<T> of(String label, Function<String, T> parser) {
        return new Syntax<>(label, List.of(), parser, text -> -1);
    }

    /** Returns the syntax of a whole number in a range. */
    public static Syntax<Long> whole(long least, long most) {
        return of("N", text -> {
            String remedy = "give a whole number from " + least + " to " + most;
            try {
                Rational number = Rational.parse(text);
                require(number.denominator().equals(BigInteger.ONE), remedy);
                long whole = number.numerator().longValueExact();
                require(whole >= least && whole <= most, remedy);
                return whole;
            } catch (NumberFormatException | ArithmeticException e) {
                throw new IllegalArgumentException(remedy, e);
            }
        });
    }

    /** Returns the syntax of a whole number from 1 up. */
    public static Syntax<Integer> count(int most) {
        return whole(1, most).map(Long::intValue);
    }

    /** Returns a choice among constants, which are written in lower case, with hyphens. */
    public static <E extends Enum<E>> Syntax<E> choice(E[] constants) {
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(word(constant));
        }
        return choice(words).map(word -> constants[words.indexOf(word)]);
    }

    /** Returns a choice among lower-case words, which may be given in any case. */
    public static Syntax<String> choice(List<String> words) {
        Function<String, String> parser = text -> {
            require(words.contains(Ascii.toLowerCase(text)), "choose one of " + String.join(", ", words));
            return Ascii.toLowerCase(text);
        };
        return new Syntax<>(String.join("|", words), List.copyOf(words), parser, text -> -1);
    }

    static String word(Enum<?> constant) {
        return Ascii.toLowerCase(constant.name()).replace('_', '-');
    }

    /** Returns the syntax of a key and a value, split at the first equals sign, with a label such as {@code NAME=FILE}. */
    public static <V> Syntax<Map.Entry<String, V>> pair(String label, Syntax<V> value) {
        Function<String, Map.Entry<String, V>> parser = text -> {
            int sign = text.indexOf('=');
            require(sign > 0 && sign < text.length() - 1, "write it as " + label);
            return Map.entry(text.substring(0, sign), value.parser.apply(text.substring(sign + 1)));
        };
        return new Syntax<>(label, List.of(), parser, text -> {
            int start = text.indexOf('=') + 1;
            int inner = value.fileAt.applyAsInt(text.substring(start));
            return inner < 0 ? -1 : start + inner;
        });
    }

    /** Returns the syntax of such values with commas between them. */
    public Syntax<List<T>> list(String newLabel) {
        return of(
                newLabel,
                text -> Splitter.on(',')
                        .trimResults()
                        .splitToStream(text)
                        .map(parser)
                        .toList());
    }

    /** Returns this syntax under another label. */
    public Syntax<T> called(String newLabel) {
        return new Syntax<>(newLabel, choices, parser, fileAt);
    }

    /** Returns a syntax that goes on to convert or to check the value. */
    public <U> Syntax<U> map(Function<T, U> step) {
        return new Syntax<>(label, choices, parser.andThen(step), fileAt);
    }

    /** Lets a parser refuse its text. */
    public static void require(boolean holds, String remedy) {
        if (!holds) {
            throw new IllegalArgumentException(remedy);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("no file can have this name here; check it, and use a UTF-8 locale", e);
        }
    }
}
