package dev.myteam.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.model.MyTeamException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;

/** Collects every way in which a provider or a source breaks its contract, so that one run reports them all. */
final class Breaches {
    private final Set<String> found = new LinkedHashSet<>();

    interface Check {
        void run() throws Exception;
    }

    private Breaches() {}

    /** Runs checks while listening to the standard streams, and throws an {@link AssertionError} if anything is wrong. */
    static synchronized void verify(String subject, Consumer<Breaches> checks) {
        Breaches breaches = new Breaches();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream listener = new PrintStream(printed, true, UTF_8)) {
            System.setOut(listener);
            System.setErr(listener);
            checks.accept(breaches);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        breaches.require(
                printed.size() == 0,
                "it must not print, but printed: "
                        + printed.toString(UTF_8).lines().findFirst().orElse(""));
        if (!breaches.found.isEmpty()) {
            throw new AssertionError(subject + " breaks its contract:\n- " + String.join("\n- ", breaches.found));
        }
    }

    void add(String breach) {
        found.add(breach);
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            add(otherwise);
        }
    }

    /** Runs a check whose failure to finish is itself a breach. */
    void attempt(String what, Check check) {
        try {
            check.run();
        } catch (Exception | LinkageError | ServiceConfigurationError e) {
            add(what + " failed: " + (e instanceof MyTeamException ? e.getMessage() : e));
        }
    }

    /** Creates an implementation as myteam would. Empty, and a breach, if that cannot be done. */
    <S> Optional<S> create(Class<S> service, Class<? extends S> type) {
        List<S> created = new ArrayList<>();
        attempt("creating it", () -> {
            ServiceLoader.load(service, type.getClassLoader()).stream()
                    .filter(candidate -> candidate.type() == type)
                    .forEach(candidate -> created.add(candidate.get()));
            require(!created.isEmpty(), "it must be named in META-INF/services/" + service.getName());
        });
        return created.stream().findFirst();
    }
}
