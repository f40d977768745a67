package dev.myteam.internal.install.review;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.InstallState;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.LeftOutByGit;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.IntactInstalls;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An install under review. With an unreadable record it has a standing, and all else fails with the remedy. */
final class InstallReview implements Reviewable {
    private final Path root;
    private final Team team;
    private final Environment environment;
    private final InstallFinder installs;
    private @Nullable Look look;

    /** The standing and the content of one moment. */
    private record Look(Standing standing, Sums content) {}

    InstallReview(Path root, Team team, InstallFinder installs) {
        this.root = root;
        this.team = team;
        this.environment = team.environment();
        this.installs = installs;
    }

    /** Returns the path of the node that it lies in, whose runtimes its tools would see. */
    NodePath above() {
        return installs.nodePath(root).orElse(NodePath.ROOT).parent();
    }

    @Override
    public String path() {
        return Printable.line(Install.label(root, environment));
    }

    @Override
    public String source() {
        try {
            return record().origin().describe();
        } catch (MyTeamException unreadable) {
            return "unknown";
        }
    }

    @Override
    public Map<String, String> provenance() {
        SourceRecord record = record();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("repo", record.origin().repo());
        facts.put("host", record.origin().host().orElse(""));
        facts.put("roster", record.origin().roster());
        facts.put("ref", record.origin().ref().orElse(""));
        facts.put("commit", record.origin().commit().orElse(""));
        facts.put("downloaded_at", record.downloadedAt());
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    @Override
    public Standing standing() throws IOException {
        try {
            return look().standing();
        } catch (MyTeamException unreadable) {
            return new Standing(TrustStatus.UNVERIFIED, TrustReason.UNREADABLE, "");
        }
    }

    @Override
    public List<ReviewFile> files() throws IOException {
        List<ReviewFile> files = new ArrayList<>();
        for (Map.Entry<String, Sum> sum : look().content().all().entrySet()) {
            Path file = InstallScan.locate(root, sum.getKey());
            ReviewFile.Type type = InstallScan.isExecutable(file) ? ReviewFile.Type.EXECUTABLE : ReviewFile.Type.FILE;
            files.add(new ReviewFile(
                    sum.getKey(),
                    sum.getValue().digest(),
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                            .size(),
                    sum.getValue().link() ? ReviewFile.Type.LINK : type,
                    Optional.of(() -> InstallScan.open(file))));
        }
        return files;
    }

    /** An earlier file's size is not recorded, and is given as 0. */
    @Override
    public Optional<List<ReviewFile>> lastApproved() throws IOException {
        Optional<Sums> approved = record().lastApproved().flatMap(fingerprint -> Install.sums(root, fingerprint));
        if (approved.isEmpty()) {
            return Optional.empty();
        }
        Copies copies = new Copies(environment, team.diagnostics());
        Sums now = look().content();
        List<ReviewFile> files = new ArrayList<>();
        approved.get().all().forEach((path, sum) -> {
            Optional<byte[]> kept =
                    now.get(path).equals(Optional.of(sum)) ? Optional.empty() : copies.read(approved.get(), path);
            files.add(new ReviewFile(
                    path,
                    sum.digest(),
                    0,
                    sum.link() ? ReviewFile.Type.LINK : ReviewFile.Type.FILE,
                    kept.map(bytes -> () -> new ByteArrayInputStream(bytes))));
        });
        return Optional.of(files);
    }

    @Override
    public List<Event> history() {
        return record().history();
    }

    @Override
    public void decide(Event decision) throws IOException {
        try (FolderSwap lock = FolderSwap.begin(root)) {
            Look now = look(true);
            decision.requireFingerprint(now.standing().fingerprint(), path());
            new Installer(environment, team.diagnostics())
                    .decide(root, now.content(), decision, now.standing().cause());
            look = null;
        }
    }

    /** An approval can add a list, and give files their real names, which git may ignore. */
    @Override
    public List<String> afterApproval() {
        try {
            return LeftOutByGit.in(Folders.parent(root), List.of(root), environment).stream()
                    .filter(leftOut -> !leftOut.whole())
                    .map(leftOut -> leftOut.problem(environment))
                    .flatMap(problem -> Stream.of(
                            problem.getMessage(),
                            "To add them: " + problem.next().orElseThrow()))
                    .toList();
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }

    @Override
    public String useCommand() throws IOException {
        return installs.loadCommand(root);
    }

    private SourceRecord record() {
        return SourceRecord.read(root, environment);
    }

    private Look look() throws IOException {
        return look(false);
    }

    /** The gate is asked, so that what is reported is what a load would meet. A decision looks afresh, at every byte. */
    private Look look(boolean toDecide) throws IOException {
        if (look == null || toDecide) {
            TrustReason reason = record().verification().reason();
            Gate gate = new Gate(environment);
            try {
                if (toDecide) {
                    gate.checkWhole(root);
                } else {
                    IntactInstalls.check(root, environment);
                }
                Sums approved = gate.installOf(root).map(Install::approved).orElse(Sums.EMPTY);
                look = new Look(new Standing(TrustStatus.VERIFIED, reason, approved.fingerprint()), approved);
            } catch (HeldException held) {
                Sums content = InstallState.read(root, environment).scan().content();
                Standing standing = TrustReason.of(held) == TrustReason.REJECTED
                        ? new Standing(TrustStatus.REJECTED, reason, content.fingerprint())
                        : new Standing(TrustStatus.UNVERIFIED, TrustReason.of(held), content.fingerprint());
                look = new Look(standing, content);
            }
        }
        return look;
    }
}
