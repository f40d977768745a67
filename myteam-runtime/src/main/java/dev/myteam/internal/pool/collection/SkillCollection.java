package dev.myteam.internal.pool.collection;

import dev.myteam.internal.pool.Setting;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A collection as both files have it together, during one operation.
 *
 * @param members in stored order, MagicSkills' first
 * @param missing the stored members that lead to no skill just now
 * @param settings those that are set; myteam's file beats MagicSkills'
 */
public record SkillCollection(String name, List<Member> members, List<Missing> missing, Map<Setting, String> settings) {
    /**
     * A member that is kept although it leads to no skill just now.
     *
     * @param stored a node path, or an entry of MagicSkills' registry
     * @param problem what is wrong and what to do about it
     */
    public record Missing(String stored, MyTeamException problem) {}

    public Optional<String> get(Setting setting) {
        return Optional.ofNullable(settings.get(setting));
    }

    /** Returns the members of one name, or else the one at that node path. */
    public List<Member> named(String name) {
        List<Member> byName = new ArrayList<>();
        List<Member> byPath = new ArrayList<>();
        for (Member member : members) {
            if (member.name().equals(name)) {
                byName.add(member);
            } else if (member.path().toString().equals(name)) {
                byPath.add(member);
            }
        }
        return byName.isEmpty() ? byPath : byName;
    }
}
