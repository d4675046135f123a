package com.example.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
    @Test
    void dividesAndVerifies() {
        assertPrints(DivideAndVerify::main, "passed; ");
    }

    @Test
    void givesTheCallersEdgesBack() {
        assertPrints(OwnEdges::main, "edge=Street[from=mill, to=farm, km=0.6]");
    }

    @Test
    void dividesAJGraphTGraphByWeight() {
        assertPrints(FromJGraphT::main, "Crew 1 has 180 m.");
    }

    @Test
    void findsTheGap() {
        assertPrints(VerifyAlone::main, "'b' from 1/3 to 1/2 has no owner");
        assertPrints(VerifyAlone::main, "The ratio is 4/3.");
    }

    @Test
    void cutsAtTheCubeRootOfAHalf() {
        assertPrints(OwnOracle::main, "0.7937005");
    }

    @Test
    void findsTheFewestAgentsAndWritesAReport(@TempDir Path folder) throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "from,to,length_km\na,b,8\nb,c,6\nc,a,6\n");
        Path report = folder.resolve("report.html");
        assertPrints(
                none -> CakeDivide.main(new String[] {edges.toString(), report.toString()}),
                "Agents: 3 are the fewest found; the arithmetic minimum is 2");
        assertTrue(Files.readString(report).contains("the largest share is 8 km"));
    }

    private static void assertPrints(Consumer<String[]> program, String expected) {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            program.accept(new String[0]);
        } finally {
            System.setOut(console);
        }
        assertTrue(printed.toString(UTF_8).contains(expected), printed.toString(UTF_8));
    }
}
