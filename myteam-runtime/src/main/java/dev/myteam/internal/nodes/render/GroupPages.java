package dev.myteam.internal.nodes.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Children;
import dev.myteam.internal.nodes.GroupPath;
import dev.myteam.internal.nodes.Groups;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.render.Page.Entry;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists a group that is too large for one load: by subfolder where it has them, and in pages where that is not enough. */
final class GroupPages {
    /** Agents cut off a longer output. */
    static final int MAX_BYTES = 16_000;

    /** Room for the sections' titles, and for the words around the paths in the first and last lines. */
    private static final int FRAME_BYTES = 400;

    private static final int MAX_INFO = 1_200;

    private final NodeFolder group;
    private final Guidance guidance;
    private final List<Map<Section, List<Entry>>> pages = new ArrayList<>();
    private final int room;
    private int used;

    private GroupPages(NodeFolder group, Guidance guidance) {
        this.group = group;
        this.guidance = guidance;
        this.room = MAX_BYTES - FRAME_BYTES - 2 * bytes(guidance.nextPage(group.path()));
        pages.add(new EnumMap<>(Section.class));
    }

    /** Returns the page that was asked for. A provider's {@code generated} text opens the first. */
    static String render(NodeFolder group, Guidance guidance, String generated, List<Entry> tools) {
        GroupPages listing = new GroupPages(group, guidance);
        listing.used = bytes(generated);
        listing.addNodes(group.nearestNodes());
        tools.forEach(tool -> listing.add(Section.TOOLS, tool));
        group.refuseIfHeld();
        return listing.page(group.page(), generated);
    }

    static int bytes(String text) {
        return text.getBytes(UTF_8).length;
    }

    private void addNodes(List<NodeFolder> nodes) {
        Map<NodePath, List<NodeFolder>> branches = new LinkedHashMap<>();
        NodePath fork = nodes.isEmpty() ? group.path() : Groups.commonParent(nodes);
        for (NodeFolder node : nodes) {
            NodePath branch =
                    fork.child(node.path().segments().get(fork.segments().size()));
            branches.computeIfAbsent(branch, key -> new ArrayList<>()).add(node);
        }
        branches.forEach((path, below) -> {
            if (below.size() == 1) {
                Children.among(below, Kind.ROLE).forEach(role -> add(Section.ROLES, Entry.of(role, NodePath.ROOT)));
                Children.among(below, Kind.SKILL).forEach(skill -> add(Section.SKILLS, Entry.of(skill, NodePath.ROOT)));
            } else {
                String about = Groups.describe(group.catalog().find(path).orElse(group), below);
                add(Section.SKILLS, new Entry(Printable.line(path.toString()), about));
            }
        });
    }

    private void add(Section section, Entry whole) {
        String info = whole.info();
        Entry entry = info.codePointCount(0, info.length()) <= MAX_INFO
                ? whole
                : new Entry(whole.heading(), info.substring(0, info.offsetByCodePoints(0, MAX_INFO)) + "...");
        int size = bytes(entry.text());
        if (used > 0 && used + size > room) {
            pages.add(new EnumMap<>(Section.class));
            used = 0;
        }
        pages.get(pages.size() - 1)
                .computeIfAbsent(section, key -> new ArrayList<>())
                .add(entry);
        used += size;
    }

    private String page(int number, String generated) {
        String path = Printable.line(group.path().toString());
        if (number > pages.size()) {
            throw new MyTeamException(
                    "the listing of " + path + " ends with page " + pages.size(),
                    Catalog.getCommand(Kind.SKILL, GroupPath.ofPage(group.path(), pages.size())));
        }
        Page page = new Page();
        page.block("`" + path + "` is a group of " + Groups.size(group.nearestNodes())
                + (pages.size() > 1 ? ", and this is page " + number + " of " + pages.size() : "")
                + ". Load whatever below fits your task, or " + guidance.search() + " to find it in one step.");
        page.verbatim(number == 1 ? generated : "");
        pages.get(number - 1).forEach((section, entries) -> page.section(section.title, entries));
        page.verbatim(number < pages.size() ? guidance.nextPage(GroupPath.ofPage(group.path(), number + 1)) : "");
        return page.toString();
    }
}
