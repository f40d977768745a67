package dev.myteam.cli.terminal;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Overview;
import dev.myteam.internal.install.review.ReviewFinding;
import dev.myteam.internal.install.review.ReviewFinding.Rank;
import dev.myteam.internal.install.review.ReviewMaterial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a person decides on: where a subject is from, how much it is, and what was found in it. */
record ReviewCard(ReviewMaterial material, Look look) {
    private static final int SHORT_COMMIT = 12;

    /** Returns it with at most {@code most} findings spelled out. The harmless ones are only counted. */
    List<Paragraph> paragraphs(int most) {
        List<Paragraph> card = new ArrayList<>();
        card.add(Paragraph.labelled(Tone.ACCENT, "Review ", Tone.STRONG, material.path()));
        if (!material.unreadNodes().isEmpty()) {
            card.add(Paragraph.labelled(Tone.PLAIN, "  ", Tone.PLAIN, Look.some(material.unreadNodes())));
        }
        card.add(fact(look.join(origin())));
        if (!material.approved().isEmpty()) {
            card.add(fact(Overview.extent(material)));
        }
        card.add(Paragraph.BLANK);
        List<ReviewFinding> pressing = material.ranked().stream()
                .filter(each -> each.rank() != Rank.LOW)
                .toList();
        for (ReviewFinding finding : pressing.subList(0, Math.min(most, pressing.size()))) {
            card.add(Paragraph.labelled(tone(finding), "  " + label(finding, look), Tone.PLAIN, finding.describe()));
            if (!finding.evidence().isEmpty()) {
                card.add(Paragraph.quoted(look, " ".repeat(10), Tone.FAINT, finding.evidence()));
            }
        }
        if (pressing.isEmpty()) {
            card.add(Paragraph.labelled(
                    Tone.GOOD,
                    "  " + look.glyph(Glyph.DONE) + " ",
                    Tone.PLAIN,
                    "No warning signs. Only the text can tell what it asks of an agent."));
        } else if (pressing.size() > most) {
            card.add(fact("And " + (pressing.size() - most) + " more, which are marked in the text."));
        }
        Map<String, Integer> harmless = new TreeMap<>();
        material.findings().stream()
                .filter(each -> each.rank() == Rank.LOW)
                .forEach(each -> harmless.merge(each.kind(), each.also().size() + 1, Integer::sum));
        if (!harmless.isEmpty()) {
            card.add(fact("Usually harmless: "
                    + look.join(harmless.entrySet().stream()
                            .map(each -> each.getValue() + " " + each.getKey())
                            .toList())));
        }
        card.add(Paragraph.BLANK);
        return card;
    }

    static String label(ReviewFinding finding, Look look) {
        return String.format(
                "%s %-7s", look.glyph(Glyph.FINDING), finding.rank().word());
    }

    static Tone tone(ReviewFinding finding) {
        return finding.rank() == Rank.HIGH ? Tone.DANGER : Tone.CAUTION;
    }

    private List<String> origin() {
        List<String> facts = new ArrayList<>();
        material.provenance().forEach((key, value) -> {
            if (!key.endsWith("_at") && !value.equals(".")) {
                String shown =
                        key.equals("commit") ? value.substring(0, Math.min(value.length(), SHORT_COMMIT)) : value;
                facts.add(key + " " + Printable.line(shown));
            }
        });
        facts.add(material.files().size() + (material.files().size() == 1 ? " file" : " files"));
        material.standing()
                .map(Overview::state)
                .filter(state -> !state.contains("downloaded"))
                .ifPresent(facts::add);
        return facts;
    }

    private static Paragraph fact(String text) {
        return Paragraph.labelled(Tone.PLAIN, "  ", Tone.FAINT, text);
    }
}
