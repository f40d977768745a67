package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.agents.dialect.HeaderFields;
import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import java.util.Map;
import java.util.Optional;

/** A skill's header as agents get it: a valid name and description, its limits, and no power that was fetched. */
final class SkillHeader {
    private final Offered skill;
    private final SkillLimits limits;
    private final HeaderFields kept;
    private final boolean forCodex;

    /** @param readers where each agent that reads the folder has its losses noted, by its dialect */
    SkillHeader(Offered skill, Readers readers) {
        this.skill = skill;
        this.limits = new SkillLimits(skill);
        HeaderFields header = skill.header();
        for (Map.Entry<String, Dialect> reader : readers.dialects().entrySet()) {
            Losses.Of losses = readers.losses().of(skill, reader.getKey());
            limits.check(reader.getValue(), losses);
            header = losses.withoutPowers();
        }
        this.kept = limits.in(header);
        this.forCodex = readers.includeCodex();
    }

    boolean hasLimits() {
        return !limits.fields().isEmpty();
    }

    /** Returns the header for a folder of this name. */
    HeaderFields named(String name) {
        return bare(name).then(kept);
    }

    HeaderFields bare(String name) {
        return HeaderFields.NONE.with("name", name).with("description", skill.shortDescription());
    }

    /** Returns whether every agent reads the skill's own file as it would read this header. */
    boolean isAsWritten(String name, byte[] definition) {
        return skill.definition().flaws().isEmpty()
                && definition.length > 1
                && definition[0] == '-'
                && definition[1] == '-'
                && kept.equals(skill.header())
                && isText("name", name)
                && isText("description", skill.shortDescription());
    }

    /** Returns the policy file that a manual-only skill needs, unless Codex does not read the folder. */
    Optional<String> policy() {
        return forCodex && limits.isManual() ? Optional.of(limits.policyText()) : Optional.empty();
    }

    /** Returns the same, if the skill's own files do not say it. */
    Optional<String> missingPolicy() {
        return policy().filter(text -> !limits.isManualForCodex());
    }

    private boolean isText(String key, String expected) {
        return skill.definition().header().flatMap(header -> header.get(key)).orElse(null) instanceof Scalar scalar
                && scalar.text().strip().equals(expected)
                && !(scalar.plain() && expected.matches("[0-9-]+|true|false|null|yes|no|on|off"));
    }
}
