package org.graphcake.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Lets the first Ctrl-C end a long search with its best plan so far. The second ends the program, as does one that comes
 * while nothing is worth keeping.
 *
 * <p>A shutdown hook could not hear the second, so this uses {@code sun.misc.Signal}. It does so by reflection, since the
 * compiler warns of that class and a small runtime may lack it.
 */
final class CtrlC {
    /** Whoever presses sooner has mostly noticed a mistake in her command, and wants no file replaced. */
    static final Duration WORTH_KEEPING = Duration.ofSeconds(3);

    private final Console console;
    private final Duration patience;
    private final long start = System.nanoTime();
    private volatile boolean settled;
    private volatile boolean pressed;
    private @Nullable Object usualHandler;

    CtrlC(Console console, Duration patience) {
        this.patience = patience;
        this.console = console;
    }

    /** Answers a search that asks whether to finish. Only a search asks, so the key is caught only during one. */
    boolean endsSearch() {
        if (!settled && System.nanoTime() - start >= patience.toNanos()) {
            listen();
        }
        return pressed;
    }

    boolean wasPressed() {
        return pressed;
    }

    private synchronized void listen() {
        if (settled) {
            return;
        }
        settled = true;
        try {
            var onPress = MethodHandles.lookup().bind(this, "onPress", MethodType.methodType(void.class));
            usualHandler = install(MethodHandleProxies.asInterfaceInstance(
                    Class.forName("sun.misc.SignalHandler"), MethodHandles.dropArguments(onPress, 0, Object.class)));
        } catch (ReflectiveOperationException e) {
            // Ctrl-C then ends the program, as usual.
        }
    }

    void onPress() {
        release();
        console.log("stopping the search, to keep its best plan so far; press Ctrl-C again to quit at once");
        pressed = true;
    }

    /** Gives the key its usual meaning again. */
    synchronized void release() {
        settled = true;
        try {
            if (usualHandler != null) {
                install(usualHandler);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the handler that was replaced cannot be put back", e);
        }
    }

    /** Returns the handler that was in place. */
    private static Object install(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
    }
}
