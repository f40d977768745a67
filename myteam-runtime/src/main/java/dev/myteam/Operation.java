package dev.myteam;

import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Work on the disk or the network, which the library reports as a {@link MyTeamException} when it fails. */
@FunctionalInterface
interface Operation<T> {
    T run() throws IOException;

    static <T> T perform(Team team, Operation<T> operation) {
        try {
            return operation.run();
        } catch (IOException e) {
            throw IoFailure.of(e, team.environment());
        } catch (NoClassDefFoundError e) {
            if (String.valueOf(e.getMessage()).matches("org/(eclipse/aether|apache/maven)/.*")) {
                throw new MyTeamException(
                        "reading a build or a Maven repository needs two optional dependencies; add"
                                + " org.apache.maven.resolver:maven-resolver-supplier-mvn3 and"
                                + " org.apache.maven:maven-settings-builder to the application",
                        null,
                        e);
            }
            throw e;
        }
    }

    /** Brings the agents' folders up to date with what is approved, and returns what could not be written. */
    static List<MyTeamException> redeliver(Team team) throws IOException {
        List<MyTeamException> failures = new ArrayList<>();
        for (DeliveryReport report : Delivery.renew(team)) {
            report.warnings().forEach(team.diagnostics()::warn);
            failures.addAll(report.failures());
        }
        return failures;
    }

    /** Throws one exception that has the message of each failure, if there are any. */
    static void throwAny(List<MyTeamException> failures) {
        if (!failures.isEmpty()) {
            throw new MyTeamException(
                    failures.stream().map(MyTeamException::getMessage).collect(Collectors.joining("\n")),
                    failures.get(0).next().orElse(null),
                    failures.get(0));
        }
    }
}
