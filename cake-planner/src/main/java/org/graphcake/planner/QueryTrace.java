package org.graphcake.planner;

import java.util.function.Consumer;
import org.graphcake.io.Phrases;
import org.graphcake.model.Instance;
import org.graphcake.model.Segment;
import org.graphcake.query.End;
import org.graphcake.query.Query;

/** Words each answered query as a line, with its numbers exact. */
record QueryTrace(Instance instance, Consumer<String> lines) implements Consumer<Query> {
    @Override
    public void accept(Query query) {
        // A cap may call for more agents than the instance starts with.
        String agent = query.agent() < instance.agentCount()
                ? " agent '" + instance.agents().get(query.agent()).name() + "': "
                : " added agent " + (query.agent() + 1) + ": ";
        if (query instanceof Query.Eval eval) {
            lines.accept("EVAL" + agent + place(eval.segment()) + " is worth " + eval.answer());
        } else if (query instanceof Query.BulkEval bulk) {
            lines.accept("EVAL" + agent + Phrases.counted(bulk.count(), "edge") + " at once");
        } else if (query instanceof Query.Cut cut) {
            String start = cut.start() == End.FROM ? "start" : "end";
            String answer = cut.answer().map(position -> "at " + position).orElse("nowhere");
            lines.accept("CUT" + agent + place(cut.segment()) + ", from its " + start + ", reaches " + cut.value() + " "
                    + answer);
        }
    }

    private String place(Segment segment) {
        return "edge '" + instance.graph().edgeId(segment.edge()) + "' [" + segment.from() + ", " + segment.to() + "]";
    }
}
