package dev.myteam.internal.nodes.loader;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.render.Section;
import dev.myteam.internal.nodes.render.Step;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions of the Python package that loaders import, and the steps they stand for. */
public final class LoaderApi {
    /** What {@code myteam.utils} offers. */
    public static final Set<String> UTILS = Set.of(
            "print_instructions",
            "print_text_block",
            "get_myteam_root",
            "get_active_myteam_root",
            "list_roles",
            "list_skills",
            "list_tools",
            "explain_roles",
            "explain_skills",
            "explain_tools",
            "print_directory_tree",
            "is_role_dir",
            "is_skill_dir",
            "builtin_skill_dir",
            "has_builtin_skill");

    /** What {@code myteam.upgrade} offers. */
    public static final Set<String> UPGRADE =
            Set.of("print_upgrade_notice", "print_pending_migrations", "print_release_notes");

    private LoaderApi() {}

    static @Nullable Step explain(String function) {
        Section section = section(function, "explain_");
        return section == null ? null : new Step.Explain(section);
    }

    static @Nullable Section listed(String function) {
        return section(function, "list_");
    }

    static @Nullable Step notes(String function) {
        return switch (function) {
            case "print_upgrade_notice" -> Step.Notes.UPGRADE_NOTICE;
            case "print_pending_migrations" -> Step.Notes.MIGRATIONS;
            case "print_release_notes" -> Step.Notes.RELEASES;
            default -> null;
        };
    }

    /** With no project, what a loader takes for the project's folder is only the cache or the pool, and is not drawn. */
    static Step tree(Step.Tree tree, LoaderFolders folders) {
        boolean noProjectToDraw =
                folders.team().isEmpty() && tree.root().equals(Folders.parent(Folders.real(folders.base())));
        return noProjectToDraw ? new Step.Verbatim("") : tree;
    }

    private static @Nullable Section section(String function, String prefix) {
        return switch (function.startsWith(prefix) ? function.substring(prefix.length()) : "") {
            case "roles" -> Section.ROLES;
            case "skills" -> Section.SKILLS;
            case "tools" -> Section.TOOLS;
            default -> null;
        };
    }
}
