package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlException;
import dev.myteam.internal.base.yaml.YamlReader;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.nodes.NodeFolder;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What limits a skill: fields of its header, and the policy file that Codex reads in their place. */
public final class SkillLimits {
    /** Codex's file, from the skill's folder. */
    public static final String POLICY_FILE = "agents/openai.yaml";

    static final String MANUAL = "disable-model-invocation";
    private static final String IMPLICIT = "allow_implicit_invocation";

    /** A slip elsewhere in the policy file must not hand a manual-only skill to the model. */
    private static final Pattern MEANT_AS_MANUAL = Pattern.compile("(?mi)^\\h*+" + IMPLICIT + "\\h*+:\\h*+false");

    private final Offered skill;
    private final HeaderFields policyFile;
    private final boolean meantAsManual;

    public SkillLimits(Offered skill) {
        this.skill = skill;
        String policy = readPolicyFile(skill.node());
        this.policyFile = parse(policy, skill.node());
        this.meantAsManual = MEANT_AS_MANUAL.matcher(policy).find();
    }

    /** Returns whether only the user may start it. */
    public boolean isManual() {
        return skill.header().isTrue(MANUAL) || isManualForCodex() || meantAsManual;
    }

    /** Returns the fields that limit it, as Claude Code spells them. */
    public List<String> fields() {
        return Stream.of(MANUAL, "paths", "disallowed-tools", "tools")
                .filter(key -> key.equals(MANUAL)
                        ? isManual()
                        : skill.header().get(key).isPresent())
                .toList();
    }

    /** Notes each limit that an agent cannot be told. */
    public void check(Dialect dialect, Losses.Of losses) {
        fields().stream().filter(key -> !dialect.limitsSkillsBy(key)).forEach(losses::limit);
    }

    /** Returns a header that says all that the policy file does, in the spelling that agents look for. */
    public HeaderFields in(HeaderFields header) {
        boolean says = header.fields().stream()
                .anyMatch(field -> field.key().equals(MANUAL)
                        && field.value() instanceof Scalar value
                        && value.text().equals("true"));
        return isManual() && !says ? header.withTrue(MANUAL) : header;
    }

    /** Returns the policy file that a manual-only skill needs for Codex, with whatever else its own has. */
    public String policyText() {
        HeaderFields policy = policyFile.section("policy").with(IMPLICIT, new Scalar("false", true, 0));
        return policyFile.with("policy", new Mapping(policy.fields(), 0)).yaml();
    }

    /** Returns whether its own policy file already keeps it from the model. */
    public boolean isManualForCodex() {
        return policyFile.section("policy").text(IMPLICIT).equalsIgnoreCase("false");
    }

    private static String readPolicyFile(NodeFolder node) {
        boolean isThere = node.names().contains("agents")
                && Files.isRegularFile(node.file(POLICY_FILE))
                && node.catalog().gate().list(node.file("agents")).contains("openai.yaml");
        return isThere ? Text.decode(node.read(POLICY_FILE)).content() : "";
    }

    private static HeaderFields parse(String policy, NodeFolder node) {
        try {
            return !policy.isEmpty() && YamlReader.parse(policy, 1) instanceof Mapping mapping
                    ? new HeaderFields(mapping.fields())
                    : HeaderFields.NONE;
        } catch (YamlException e) {
            node.catalog()
                    .warn(node.display(POLICY_FILE) + ":" + e.line() + ": not valid YAML, so Codex cannot read it");
            return HeaderFields.NONE;
        }
    }
}
