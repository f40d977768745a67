package dev.myteam.cli.trust;

import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the paths of {@code trust show} name: subjects that can be approved, or else one plain folder. */
record Shown(ReviewGroup group, Optional<Path> folder, ReviewSteps steps, Team team) {
    /** Decides how much of a subject is looked into. */
    interface Extent {
        ReviewMaterial of(Reviewable subject, Team team) throws IOException;
    }

    static Shown at(List<String> paths, Invocation call) throws IOException {
        Team team = call.team();
        try {
            ReviewGroup group = ReviewGroup.at(paths, new Reviews(team));
            return new Shown(group, Optional.empty(), ReviewSteps.of(group, paths), team);
        } catch (MyTeamException notAnInstall) {
            Path folder = call.environment().resolve(paths.get(0));
            if (paths.size() > 1
                    || !Files.isDirectory(folder)
                    || !new InstallFinder(team).at(paths.get(0)).isEmpty()) {
                throw notAnInstall;
            }
            ReviewGroup none = new ReviewGroup(List.of(), List.of());
            return new Shown(none, Optional.of(folder), ReviewSteps.of(none, paths), team);
        }
    }

    List<ReviewMaterial> materials(Extent extent) throws IOException {
        List<ReviewMaterial> materials = new ArrayList<>();
        for (Reviewable subject : group.subjects()) {
            materials.add(extent.of(subject, team));
        }
        return folder.isPresent() ? List.of(ReviewMaterial.ofFolder(folder.get(), team)) : materials;
    }

    /** Returns the files of the folder, or of the first subject. */
    List<ReviewFile> files() throws IOException {
        return folder.isPresent()
                ? ReviewMaterial.ofFolder(folder.get(), team).files()
                : group.subjects().get(0).files();
    }

    /** Returns the fingerprint that approves it all, if there is anything to approve. */
    Optional<String> fingerprint() throws IOException {
        return group.subjects().isEmpty() ? Optional.empty() : Optional.of(group.fingerprint());
    }

    /** Returns the keys that open the JSON of one of its {@link #materials}. */
    Map<String, @Nullable Object> json(int index) throws IOException {
        return folder.isPresent()
                ? Json.object("path", Printable.line(team.environment().display(folder.get())), "status", "unmanaged")
                : TrustOutput.json(group.subjects().get(index));
    }
}
