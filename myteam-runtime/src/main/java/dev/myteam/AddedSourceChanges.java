package dev.myteam;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.add.AddedInstalls;
import dev.myteam.internal.install.add.AddedUpdate;
import dev.myteam.internal.install.add.RemoveFromTeam;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Updates and narrows added sources for {@link MyTeam}, and then delivers what is left. */
final class AddedSourceChanges {
    private final Team team;

    AddedSourceChanges(Team team) {
        this.team = team;
    }

    List<Review> update(String path) throws IOException {
        List<AddedPlace> places = new AddedInstalls(team).at(path);
        if (places.isEmpty()) {
            throw notAdded(path, "update");
        }
        AddedUpdate update = new AddedUpdate(team, Optional.empty(), false, Progress.NONE);
        List<Review> waiting = new ArrayList<>();
        List<MyTeamException> failures = new ArrayList<>();
        for (AddedPlace place : places) {
            try {
                AddedUpdate.Result result = Operation.perform(team, () -> update.run(place, false));
                result.notes().forEach(team.diagnostics()::warn);
                result.backups().forEach(this::mention);
                result.failures().forEach(failure -> failures.add(new MyTeamException(failure)));
                if (result.outcome() == AddedUpdate.Outcome.PENDING) {
                    waiting.add(Review.at(team, List.of(Install.label(place.root(), team.environment()))));
                }
            } catch (MyTeamException failure) {
                failures.add(failure);
            }
        }
        failures.addAll(Operation.redeliver(team));
        Operation.throwAny(failures);
        return List.copyOf(waiting);
    }

    Optional<Path> remove(String path) throws IOException {
        Optional<Path> backup = RemoveFromTeam.ifAdded(team, path)
                .orElseThrow(() -> notAdded(path, "remove"))
                .backup();
        Operation.throwAny(Operation.redeliver(team));
        return backup;
    }

    private static MyTeamException notAdded(String path, String command) {
        return new MyTeamException(
                "nothing was added at '" + Printable.line(path) + "'; the library changes only what was added",
                Shell.myteam(command, "--help"));
    }

    private void mention(Path backup) {
        team.diagnostics().warn("a backup of your changes is in " + Printable.line(backup.toString()));
    }
}
