package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** What {@code add} took from one build or jar. Its record is read only when the folder's names do not say enough. */
public record LibraryFolder(AddedPlace place, List<String> namespaces, Environment environment) {
    /** Returns its record. A damaged one is left to {@code doctor}, and its text goes on loading. */
    public Optional<AddedRecord> record() {
        try {
            return Optional.of(AddedRecord.read(place.root(), environment));
        } catch (IOException | MyTeamException damaged) {
            return Optional.empty();
        }
    }

    public LibraryPins pins() {
        Optional<AddedRecord> record = record();
        return LibraryPins.parse(record.isPresent() ? record.get().pins() : Map.of());
    }

    /** Returns the first build file that is not as the record has it. */
    Optional<String> changedFile() {
        Path project = Folders.parent(place.top());
        try {
            String text = Text.decode(SmallFile.read(place.root().resolve(Install.RECORD)))
                    .content();
            return LibraryPins.isPlainlyCurrent(text.replace("\r\n", "\n"), project)
                    ? Optional.empty()
                    : pins().changedFile(project);
        } catch (IOException leftToDoctor) {
            return Optional.empty();
        }
    }

    /** Returns the artifact of each node in a namespace. */
    SortedMap<String, Coordinates> nodesIn(String namespace) {
        SortedMap<String, Coordinates> nodes = new TreeMap<>();
        for (Map.Entry<String, Coordinates> node : pins().nodes().entrySet()) {
            if (AddedRecord.isWithin(node.getKey(), namespace)) {
                nodes.put(node.getKey(), node.getValue());
            }
        }
        return nodes;
    }
}
