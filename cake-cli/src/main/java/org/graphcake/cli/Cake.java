package org.graphcake.cli;

import com.google.common.base.Throwables;
import java.util.List;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.InputException;

/** Runs one command line, and turns whatever goes wrong into one message and an exit status. */
final class Cake {
    private static final long MEGABYTE = 1 << 20;

    private Cake() {}

    static Status run(List<String> args, Console console) {
        Status status;
        try {
            status = Parser.dispatch(args, console);
        } catch (InputException | NotApplicableException e) {
            console.error(e);
            status = Status.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            status = explain(e, console);
        }
        if (!console.finish()) {
            console.error("standard output could not be written; check that its disk has room and its reader is there");
            return status.orGraver(Status.BAD_INPUT);
        }
        return status;
    }

    /** Reports a failure that no check of the input foresaw. */
    static Status explain(Throwable failure, Console console) {
        if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
            long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
            String more = "-Xmx" + (heap / 256 + 1) + "g";
            console.error("out of memory in a heap of about " + heap + " MB; give it more, as in JAVA_OPTS=" + more
                    + " ./cake ... or java " + more + " -jar cake.jar ...");
            return Status.BAD_INPUT;
        }
        boolean named = failure instanceof AlgorithmFaultException
                || failure instanceof NotApplicableException
                || failure instanceof Plugins.MissingException;
        Object message = named ? failure : "a fault in the program: " + failure;
        console.fault(message, failure);
        return Status.FAULT;
    }
}
