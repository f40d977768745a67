package dev.myteam.internal.agents.sync;

import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.model.Kind;

/** An approved node, as it is offered to agents. */
record Offer(Kind kind, NodeFolder node, String name, String description) {

    String command() {
        String path = node.path().toString();
        return Shell.myteam("get", kind.word(), path.startsWith("-") ? "./" + path : path);
    }

    /** Returns a description that every agent accepts: never empty, and within the Agent Skills limit. */
    String shortDescription() {
        String text = description.strip();
        if (text.isEmpty()) {
            return "The " + kind.word() + " " + node.path() + ".";
        }
        return text.codePointCount(0, text.length()) <= Validator.MAX_DESCRIPTION
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Validator.MAX_DESCRIPTION - 3)) + "...";
    }
}
