package org.graphcake.cli;

import java.util.List;

/** One of the words after {@code cake}. */
interface Command {
    Manual manual();

    Status run(Arguments arguments, Console console);

    /**
     * What a command takes, and what its help says.
     *
     * @param summary one line for the list of commands
     * @param details the rest of the description
     * @param flags its own parameters, in order, and options
     * @param inputFlags the options that say how to read a network, if it reads one
     */
    record Manual(String summary, String details, List<Flag> flags, List<Flag> inputFlags, List<String> examples) {}
}
