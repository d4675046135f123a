package org.graphcake.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** Sends the libraries' logs to standard error for {@code -v}. Without it Logback is never loaded, which saves time. */
final class Logging {
    private Logging() {}

    /** Must come before the first logger is asked for. */
    static void start(Console console) {
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        if (console.verbose) {
            ConsoleAppender.install(console);
        } else {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        }
    }

    private static final class ConsoleAppender extends AppenderBase<ILoggingEvent> {
        private final Console console;

        ConsoleAppender(Console console) {
            this.console = console;
        }

        static void install(Console console) {
            if (LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers) {
                ConsoleAppender appender = new ConsoleAppender(console);
                appender.setContext(loggers);
                appender.start();
                Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
                root.setLevel(Level.DEBUG);
                root.addAppender(appender);
            }
        }

        @Override
        protected void append(ILoggingEvent event) {
            console.log(event.getFormattedMessage());
        }
    }
}
