package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.content.SkillIndex;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.sync.AgentNames;
import dev.myteam.internal.base.text.Tokens;
import dev.myteam.model.Kind;
import java.util.List;
import java.util.Optional;

/**
 * One entry of an agent's folder: a node, or an index of skills.
 *
 * @param description what a session is told of it
 */
record Parcel(AgentNames.Claim claim, String description, Optional<Offered> node, Optional<SkillIndex> index) {
    static final String INDEX = "index";

    static Parcel of(Offered node) {
        return new Parcel(AgentNames.Claim.of(node), node.shortDescription(), Optional.of(node), Optional.empty());
    }

    static Parcel of(SkillIndex index) {
        return new Parcel(
                new AgentNames.Claim(INDEX, index.source(), ""),
                index.description(),
                Optional.empty(),
                Optional.of(index));
    }

    /** Returns what the record knows it by. */
    List<Object> key() {
        return List.of(claim.what(), claim.path());
    }

    static List<Object> key(DeliveryRecord.Entry entry) {
        return List.of(entry.what(), entry.node());
    }

    /** Returns what it is to the user under a name, where agents do or do not keep a manual-only skill from the model. */
    Arrival arrival(String name, boolean hidesManual) {
        boolean hidden = hidesManual
                && node.filter(skill -> skill.kind() == Kind.SKILL && new SkillLimits(skill).isManual())
                        .isPresent();
        return new Arrival(
                claim.what(),
                name,
                claim.path(),
                index.map(folded -> folded.skills().size()).orElse(1),
                hidden ? 0 : Tokens.estimate(name + ": " + description));
    }
}
