package dev.myteam.internal.agents.content;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.agents.dialect.HeaderFields;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A skill as an agent's own kind of skill, whole. */
public final class NativeSkill {
    private final String name;
    private final Offered skill;
    private final Site site;
    private final SkillHeader header;
    private final SkillFiles files;
    private final Path own;

    public NativeSkill(String name, Offered skill, Site site, Readers readers, Listings listings) {
        this.name = name;
        this.skill = skill;
        this.site = site;
        this.header = new SkillHeader(skill, readers);
        this.files = new SkillFiles(skill, site, listings, "");
        this.own = Folders.real(skill.node().file(""));
    }

    /** Returns a link to its folder, if that is safe and an agent can read the folder as it is. */
    public Optional<SyncContent.Link> link() throws IOException {
        boolean linkable = site.reaches(skill.node())
                && skill.node().definitionName(Kind.SKILL).equals(Optional.of(AgentFolder.SKILL_FILE))
                && header.missingPolicy().isEmpty()
                && asWritten(files.body()).isPresent()
                && isPlain(own);
        return linkable
                ? Optional.of(new SyncContent.Link(
                        Environment.slashed(Folders.parent(site.place()).relativize(own))))
                : Optional.empty();
    }

    /**
     * Returns a copy of it.
     *
     * @throws HeldException if any of it is not as approved
     */
    public SyncContent.Copy copy() throws IOException {
        Map<String, SyncContent.File> copy = new TreeMap<>();
        String body = files.body();
        String text = movedHeader().fenced() + body;
        Optional<byte[]> asWritten = asWritten(body);
        header.missingPolicy().ifPresent(policy -> copy.put(SkillLimits.POLICY_FILE, SyncContent.File.of(policy)));
        files.addTo(copy);
        String origin = origin(copy);
        copy.put(
                AgentFolder.SKILL_FILE,
                asWritten.isPresent() && origin.isEmpty()
                        ? SyncContent.File.of(false, asWritten::get)
                        : SyncContent.File.of(Revealed.followedBy(text, origin)));
        skill.node().refuseIfHeld();
        return new SyncContent.Copy(copy);
    }

    /** A plugin's scripts often reach for its shared files, which lie around the original only. */
    private String origin(Map<String, SyncContent.File> copy) {
        boolean hasScripts = copy.entrySet().stream()
                .anyMatch(file -> file.getValue().executable() || file.getKey().matches(".*\\.(py|sh|[cm]?js|ts|rb)"));
        return hasScripts
                        && site.reaches(skill.node())
                        && !References.pluginRoot(skill).equals(own)
                ? "\nRun this skill's scripts from `" + Printable.line(site.show(own))
                        + "`, where they find the files that they share.\n"
                : "";
    }

    private HeaderFields movedHeader() {
        return header.named(name).map(text -> text.contains("CLAUDE_") ? files.moved(text, own) : text);
    }

    /** Returns the bytes of its definition, if they need no change. */
    private Optional<byte[]> asWritten(String body) {
        return Optional.of(skill.node()
                        .read(skill.node().definitionName(Kind.SKILL).orElseThrow()))
                .filter(bytes -> body.equals(skill.definition().instructions())
                        && header.isAsWritten(name, bytes)
                        && movedHeader().equals(header.named(name)));
    }

    /** Returns whether a folder has no other node, install, plugin or link in it, and no reference that would have to move. */
    private boolean isPlain(Path folder) throws IOException {
        for (String entry : Folders.names(folder)) {
            Path file = folder.resolve(entry);
            boolean plain;
            if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                plain = !entry.equals(SkillFiles.PLUGIN)
                        && !Files.exists(file.resolve(Install.RECORD))
                        && (FileNames.isGenerated(file) || isPlain(file));
            } else if (FileNames.isDefinition(entry)) {
                plain = folder.equals(own) && !Files.isSymbolicLink(file);
            } else {
                plain = !Files.isSymbolicLink(file) && (!References.isMarkdown(entry) || needsNoMove(file));
            }
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private boolean needsNoMove(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > Text.MAX_BYTES) {
            return true;
        }
        String text = Text.decode(skill.node().catalog().gate().read(file)).content();
        return !(text.contains("../") || text.contains("CLAUDE_"))
                || files.moved(text, Folders.parent(file)).equals(text);
    }
}
