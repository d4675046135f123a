package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeStar() throws IOException {
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            divde                                                 | 'divde' is not a command
            --bogus                                               | is not a command
            divide                                                | INPUT
            divide @star.csv --agnets 2                           | perhaps you mean --agents
            divide @star.csv --agents 2 --agents 3                | only once
            divide @star.csv                                      | --agents
            divide @missing.csv --agents 2                        | missing.csv
            divide @star.csv --agents 0                           | from 1 to 10000
            divide @star.csv --agents 2.5                         | whole number
            divide @star.csv --agents North,North                 | stands twice
            divide @star.csv --agents 1,000                       | without a comma
            divide @star.csv --agents 2 --time-limit 5km          | such as 30s
            divide @star.csv --agents 99999999999999999999        | from 1 to 10000
            divide @star.csv --agent a                            | NAME=COLUMN
            divide @star.csv --agent a=length --agent a=shops     | twice
            divide @star.csv --agents 2 --value shop-count        | 'shops'
            divide @star.csv --agents 2 --epsilon 0               | --epsilon '0'
            divide @star.csv --agents 2 --epsilon NaN             | --epsilon: 'NaN' is not a number
            divide @star.csv --agents 2 --epsilon 1e999999999     | exponent
            divide @star.csv --agents 2 --effort -1               | 0.01 to 1000
            divide @star.csv --agents 2 --threads 0               | --threads
            divide @star.csv --agents 2 --seed x                  | --seed
            divide @star.csv --agents 2 --arithmetic float        | exact, double
            divide @star.csv --agents 2 --islands all             | largest, join, refuse
            divide @star.csv --agents 2 --encoding klingon        | --encoding
            divide @star.csv --agents 2 --decimal-mark dot        | --decimal-mark
            divide @star.csv --agents 2 --weights 1,,2            | --weights
            divide @star.csv --agents 2 --weights 1,2,3           | 3 weights
            divide @star.csv --agents 2 --weights 1,-1            | positive
            divide @star.csv --agents 2 --depot 1=nowhere         | nowhere
            divide @star.csv --agents 2 --depot 9.5,47.1          | AGENT=LON,LAT
            divide @star.csv --share-size 50km                    | is not known to be a length
            divide @star.csv --share-size 50,000                  | a decimal point and no other marks
            divide @star.csv --agents 2 --snap 5m                 | in metres
            divide @star.csv --agents 4 --whole-edges             | 3 edges
            divide @star.csv --agents 2 --algorithm best          | choose one of
            divide @star.csv --agents 2 --plugin @missing.jar     | no such plugin
            divide @star.csv --agents 2 --chores --algorithm iterative-divide                 | chores
            divide @star.csv --agent a=length --agent b=shops --algorithm recursive-balance  | identical valuations
            verify @star.csv @star.csv --agents 2 --require ratio<2                           | 'ratio<=2.1'
            verify @star.csv @missing.json --agents 2             | missing.json
            generate cube                                         | star, spider
            generate tight --edges 5                              | leave out --edges
            generate star --edges 100000001                       | from 1 to 100000000
            generate star --values unit --differing               | alike
            generate star -o @star.svg                            | .json
            stress --runs 0                                       | --runs
            """)
    void refusesInOneLine(String line, String phrase) {
        Run.cake(folder, line).isRefused(phrase);
    }

    @ParameterizedTest
    @CsvSource({"-1, line 3", "NaN, line 3", "1e999999999, line 3", "0, nothing"})
    void refusesABadValueWithItsPlace(String value, String phrase) throws IOException {
        Files.writeString(folder.resolve("bad.csv"), "from,to,length\na,b,0\nb,c," + value + "\n");
        Run.cake(folder, "divide @bad.csv --agents 2 -o @out.json").isRefused("bad.csv", phrase);
        assertThat(folder.resolve("out.json")).doesNotExist();
    }

    @Test
    void tellsAWorkListFromTheNetwork() {
        Run.cake(folder, "divide @star.csv --agents 2 -o @list.csv").exits(0);
        Run.cake(folder, "verify @list.csv @star.csv --agents 2").isRefused("list.csv", "work list", "first");
    }

    @Test
    void checksOutputsBeforeReadingAnything() {
        Run.cake(folder, "divide @missing.csv -o @no/such/folder.json").isRefused("folder");
        Run.cake(folder, "divide @missing.csv -o @map.png").isRefused("map.png", ".svg");
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Run.cake(folder, "divide @star.csv --agents 2 -o @./star.csv").isRefused("overwrite");
        Run.cake(folder, "divide @other.csv --nodes @star.csv -o @star.csv").isRefused("overwrite");
        Run.cake(folder, "verify @other.csv @star.csv -o @star.csv").isRefused("overwrite");
        assertThat(Files.readString(folder.resolve("star.csv"))).isEqualTo(Run.STAR);
    }

    @Test
    void aListOfNodesIsRefusedInFlags() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "id,x,y\na,1,2\n");
        Run.cake(folder, "divide @nodes.csv --agents 2").isRefused("this file with --nodes");
    }

    @Test
    void withoutACommandItShowsTheHelpAndFails() {
        assertThat(Run.cake(folder, "").exits(2).out()).contains("Commands:");
    }

    @Test
    void aResultThatCannotBeWrittenIsNoSuccess() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThat(Cake.run(List.of("generate", "star"), new Console(closed, OutputStream.nullOutputStream())))
                .isEqualTo(Status.BAD_INPUT);
    }
}
