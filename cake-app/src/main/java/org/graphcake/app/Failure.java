package org.graphcake.app;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpStatus;
import org.graphcake.model.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What went wrong, for the page.
 *
 * @param status the HTTP status
 * @param options those that the message mentions, so that the page can show it beside one of their fields
 */
record Failure(int status, String message, List<String> options) {
    private static final Logger LOG = LoggerFactory.getLogger(Failure.class);

    static Failure of(Throwable thrown, Path folder) {
        if (thrown instanceof Refusal refusal) {
            return plain(refusal.status, String.valueOf(refusal.getMessage()));
        }
        if (thrown instanceof Message.Source source) {
            Message message = source.message();
            List<String> options = Lists.transform(message.mentions(), Message.Mention::option);
            return new Failure(HttpStatus.UNPROCESSABLE_ENTITY_422, spelled(message, folder), options);
        }
        if (thrown instanceof HttpException malformed) {
            return plain(malformed.getCode(), "The request is not understood; reload the page.");
        }
        LOG.debug("{}", Throwables.getStackTraceAsString(thrown));
        String problem = Throwables.getRootCause(thrown) instanceof OutOfMemoryError
                ? "GraphCake ran out of memory; plan a smaller area, or close other programs and start it again."
                : thrown instanceof IOException
                        ? "A file could not be read or written (" + thrown.getMessage()
                                + "); check the folder and its disk."
                        : "This is a fault in GraphCake: " + thrown;
        return plain(HttpStatus.INTERNAL_SERVER_ERROR_500, problem);
    }

    private static Failure plain(int status, String message) {
        return new Failure(status, message, List.of());
    }

    /** Marks an option for the page, which calls it as its field is. */
    static String marked(Message.Mention mention) {
        return "\u27e6" + mention.option() + " " + mention.value() + "\u27e7";
    }

    /** Marks each option, and calls the project's files by their names. */
    static String spelled(Message message, Path project) {
        return message.spelled(Failure::marked)
                .replace(project.resolve(ProjectFolder.FILES) + File.separator, "")
                .replace(project + File.separator, "");
    }
}
