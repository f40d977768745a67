package dev.myteam.cli.add;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.terminal.Glyph;
import dev.myteam.cli.terminal.Look;
import dev.myteam.cli.terminal.Paragraph;
import dev.myteam.cli.terminal.Tone;
import dev.myteam.internal.agents.deliver.Arrival;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a person is told at the end of {@code add}: what arrived, for which agents, and what it costs them. */
record AddSummary(Invocation call, List<Settled> settled, DeliveryReport delivery, boolean global) {

    List<Paragraph> paragraphs(Look look) throws IOException {
        List<Paragraph> lines = new ArrayList<>(List.of(Paragraph.BLANK));
        for (Settled each : settled) {
            AddedReview version = each.version();
            String done = each.fate() == AddedReview.Fate.CURRENT
                    ? version.path() + " already has this"
                    : "Added to " + version.path();
            lines.add(Paragraph.labelled(Tone.GOOD, look.glyph(Glyph.DONE) + " ", Tone.STRONG, done));
            version.afterApproval().forEach(line -> lines.add(Paragraph.labelled(Tone.PLAIN, "  ", Tone.PLAIN, line)));
        }
        Set<NodePath> added = settled.stream()
                .flatMap(each -> each.version().newNodes().stream())
                .collect(Collectors.toSet());
        Map<Boolean, List<Arrival>> byAdded = delivery.arrived().stream()
                .collect(Collectors.partitioningBy(one -> one.nodes() > 1 || added.contains(one.path())));
        List<Arrival> arrived = byAdded.getOrDefault(true, List.of());
        for (Kind kind : List.of(Kind.SKILL, Kind.ROLE)) {
            List<String> names = arrived.stream()
                    .filter(one -> one.what().equals(kind.word()))
                    .map(Arrival::name)
                    .toList();
            if (!names.isEmpty()) {
                lines.add(fact(AddOutput.counted(names.size(), kind.word()), Look.some(names)));
            }
        }
        arrived.stream()
                .filter(one -> one.nodes() > 1)
                .forEach(index -> lines.add(fact(index.nodes() + " skills", "behind one entry, " + index.name())));
        List<String> others = byAdded.getOrDefault(false, List.of()).stream()
                .map(Arrival::name)
                .toList();
        if (!others.isEmpty()) {
            lines.add(fact("Also", Look.some(others) + ", from your root role"));
        }
        if (delivery.changedAnything()) {
            lines.add(fact("Agents", String.join(", ", delivery.agents())));
        }
        if (delivery.tokens() > 0) {
            lines.add(fact("Cost", String.format(Locale.ROOT, "about %,d tokens in each session", delivery.tokens())));
        }
        if (!global && delivery.changedAnything()) {
            lines.add(fact("To share", "git add " + Shell.command(written())));
        }
        if (!settled.isEmpty()) {
            lines.add(fact("To read", call.pasteable(settled.get(0).version().useCommand())));
        }
        return lines;
    }

    /** Returns the project's top folders and files that were written in. */
    private List<String> written() {
        Path team = delivery.scope().folder();
        Path project = Folders.parent(team);
        return Stream.concat(
                        Stream.of(team),
                        delivery.steps().stream()
                                .map(DeliveryReport.Step::change)
                                .filter(SyncChange::writes)
                                .map(SyncChange::path))
                .filter(path -> path.startsWith(project))
                .map(path ->
                        call.display(project.resolve(project.relativize(path).getName(0))))
                .distinct()
                .toList();
    }

    private static Paragraph fact(String label, String text) {
        return Paragraph.labelled(Tone.FAINT, String.format("  %-10s ", label), Tone.PLAIN, text);
    }
}
