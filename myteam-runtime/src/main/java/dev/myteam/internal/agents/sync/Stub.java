package dev.myteam.internal.agents.sync;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.model.Kind;

/** The formats of the small file that names a node and says how to load it. Each has only keys that its readers know. */
enum Stub {
    /** A {@code SKILL.md}, and most agents' sub-agent file. */
    MARKDOWN,
    /** Takes its name from the file's, and would otherwise also be offered as a primary agent. */
    OPENCODE,
    TOML;

    /** Returns the file's text, {@linkplain Stamp stamped}. */
    String text(String name, Offer offer) {
        String description = "description: " + YamlText.scalar(offer.shortDescription()) + "\n";
        String body = (offer.kind() == Kind.ROLE
                        ? "Before anything else, run this command to load your role, and follow what it prints:"
                        : "Run this command to load the skill, and follow what it prints:")
                + "\n\n    " + offer.command() + "\n";
        return switch (this) {
            case MARKDOWN ->
                Stamp.inMarkdown("---\nname: " + YamlText.scalar(name) + "\n" + description + "---\n\n" + body);
            case OPENCODE -> Stamp.inMarkdown("---\n" + description + "mode: subagent\n---\n\n" + body);
            case TOML ->
                Stamp.inToml(pair("name", name)
                        + pair("description", offer.shortDescription())
                        + pair("developer_instructions", body));
        };
    }

    /** A JSON string is a TOML basic string, except that TOML also forbids a bare DEL. */
    private static String pair(String key, String value) {
        return key + " = " + Json.compact(value).replace("\177", "\\u007F") + "\n";
    }
}
