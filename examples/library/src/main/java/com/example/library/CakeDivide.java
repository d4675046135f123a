package com.example.library;

import java.nio.file.Path;
import org.graphcake.io.InputOptions;
import org.graphcake.io.OutputOptions;
import org.graphcake.model.Message;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Request;
import org.graphcake.planner.Result;
import org.graphcake.planner.RunOptions;

/** Does what {@code cake divide INPUT --max-share 10km --whole-edges --time-limit 5min -o OUTPUT} does. */
public final class CakeDivide {
    private CakeDivide() {}

    public static void main(String[] arguments) {
        Request request = Request.of(Path.of(arguments[0]))
                .with(InputOptions.MAX_SHARE, "10km")
                .with(InputOptions.WHOLE_EDGES)
                .with(RunOptions.TIME_LIMIT, "5min")
                .with(OutputOptions.OUTPUT, arguments[1])
                .with(new Request.Listener() {
                    @Override
                    public void note(Message note) {
                        System.err.println(note);
                    }
                });

        Result result = Planner.divide(request);

        result.outcome().summary().findings().forEach(System.out::println);
        result.outcome().summary().shares().forEach(System.out::println);
        result.advice().forEach(System.err::println);
        result.write().forEach(System.err::println);
    }
}
