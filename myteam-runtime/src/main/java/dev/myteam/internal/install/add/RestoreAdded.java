package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.fetch.ScratchFolder;
import dev.myteam.internal.install.restore.MissingFiles;
import dev.myteam.internal.install.restore.Restoration;
import dev.myteam.internal.install.restore.Restorer;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** Brings back the missing files of added installs. What the source now has otherwise becomes a pending version. */
public final class RestoreAdded implements Restorer {
    private final Team team;
    private final Environment environment;
    private final AddedSources sources;

    public RestoreAdded(Team team, Progress progress) {
        this.team = team;
        this.environment = team.environment();
        this.sources = new AddedSources(team, progress);
    }

    @Override
    public boolean restore(Optional<String> path, Restoration report) throws IOException {
        AddedInstalls installs = new AddedInstalls(team);
        List<AddedPlace> places = path.isPresent() ? installs.at(path.get()) : installs.places();
        for (AddedPlace place : places) {
            String label = place.label(environment);
            try {
                Optional<AddedInstall> installed = AddedInstall.at(place, environment);
                if (installed.isPresent()) {
                    restore(
                            installed.get(),
                            path.map(typed -> installs.folderOf(place, typed).orElse("")),
                            report);
                }
            } catch (IOException e) {
                report.fail(new MyTeamException(
                        label + ": " + IoFailure.of(e, environment).getMessage(), null, e));
            } catch (MyTeamException e) {
                report.fail(
                        e.getMessage().startsWith(label)
                                ? e
                                : new MyTeamException(
                                        label + ": " + e.getMessage(), e.next().orElse(null), e));
            }
        }
        return !places.isEmpty();
    }

    private void restore(AddedInstall install, Optional<String> folder, Restoration report) throws IOException {
        AddedPlace place = install.place();
        String label = place.label(environment);
        MissingFiles missing = MissingFiles.in(place.root(), install.upstream()).below(folder.orElse(""));
        if (missing.paths().isEmpty()) {
            return;
        } else if (!missing.whole() && folder.isEmpty()) {
            report.warn(missing.problem(label));
            return;
        }
        try (ScratchFolder scratch = new ScratchFolder()) {
            StagedVersion fetched = sources.asRecorded(place, install.record(), scratch.next());
            List<String> lacking;
            try (FolderSwap swap = FolderSwap.begin(place.root())) {
                swap.watchTarget();
                lacking = missing.stage(swap, fetched.folder(), fetched.sums());
                if (!lacking.isEmpty()) {
                    // A file that stayed listed and missing would pass for the user's deletion, and conflict.
                    SortedMap<String, Sum> present = install.upstream().all();
                    present.keySet().removeAll(Set.copyOf(lacking));
                    AddedInstall.write(swap.staging(), install.record(), Sums.of(present));
                }
                swap.commit();
            }
            if (!lacking.isEmpty()) {
                AddedRecord record = fetched.record(install.record().origin(), install.record());
                Copies copies = new Copies(environment, team.diagnostics());
                Optional<AddedInstall> now = AddedInstall.at(place, environment);
                copies.share(install.upstream(), now.orElseThrow().upstream());
                Candidate.of(fetched, record, now, false, copies).keep(place);
            }
            report.add(new Restoration.Restored(label, missing.paths().size() - lacking.size(), !lacking.isEmpty()));
        }
    }
}
