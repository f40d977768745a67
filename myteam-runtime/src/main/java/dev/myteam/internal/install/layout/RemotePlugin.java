package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.Optional;

/** A marketplace's entry whose files are not in the marketplace. */
record RemotePlugin(String name, JsonFields entry) {
    static final String ID = "plugin:";

    String id() {
        return ID + name;
    }

    Offer offer() {
        return new Offer(
                Offer.Type.PLUGIN,
                id(),
                name,
                name,
                Offer.Reach.ELSEWHERE,
                () -> entry.text("description").orElse(""));
    }

    /** Returns why it can never be fetched. */
    Optional<String> refusal() {
        String kind = source().text("source").orElse("");
        String why = switch (kind) {
            case "command" -> "would run a command on this machine";
            case "npm" -> "is an npm package; unpack it yourself, and add the folder";
            case "github", "url", "git", "git-subdir", "archive" ->
                !Addresses.isRemote(address())
                        ? "has no web or ssh address, and a marketplace may not name a place on this machine"
                        : folder().isEmpty() ? "names a folder outside its repository" : "";
            default ->
                kind.isEmpty() || kind.equals("local")
                        ? "names no folder inside the marketplace"
                        : "has a kind of source that myteam does not know";
        };
        return why.isEmpty() ? Optional.empty() : Optional.of("the plugin " + name + " is refused: its entry " + why);
    }

    /** Opens it at an earlier pin, or else at the commit, digest or ref of its entry. */
    Remote open(Sources sources, Optional<String> pin) throws IOException {
        if (refusal().isPresent()) {
            throw new MyTeamException(refusal().get());
        }
        Optional<String> ref = pin.or(() -> source().text("sha"))
                .or(() -> source().text("sha256"))
                .or(() -> source().text("ref"));
        try {
            return sources.open(address(), ref);
        } catch (IOException e) {
            throw new MyTeamException(
                    "the plugin " + name + " cannot be fetched: " + Printable.text(String.valueOf(e.getMessage())),
                    null,
                    e);
        }
    }

    /** Returns its folder in its repository, unless the entry's path leaves that. */
    Optional<String> folder() {
        return TreePaths.resolve("", source().text("path").orElse(""));
    }

    boolean isArchive() {
        return source().text("source").equals(Optional.of("archive"));
    }

    private String address() {
        String address = source().text("repo").or(() -> source().text("url")).orElse("");
        return isArchive() ? address : Addresses.ofRepository(address);
    }

    private JsonFields source() {
        return entry.object("source");
    }
}
