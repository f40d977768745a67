package dev.myteam.internal.nodes.search;

import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.base.host.Background;
import dev.myteam.model.Child;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.NoLockFactory;
import org.jspecify.annotations.Nullable;

/** Makes the next index from the last one, in memory. A node that is neither kept nor added leaves no word behind. */
final class IndexEdit {
    private static final int BUFFER_MB = 32;
    private static final int MAX_WAITING_CHARACTERS = 12 << 20;

    private final Optional<Index> last;
    private final Set<String> present;
    private final Set<String> wanted = new HashSet<>();
    private final Stems stems = new Stems();
    private @Nullable IndexWriter writer;
    private CompletableFuture<?> added = CompletableFuture.completedFuture(true);
    private long waitingCharacters;

    IndexEdit(Optional<Index> last) {
        this.last = last;
        this.present = new HashSet<>(last.map(Index::keys).orElse(List.of()));
    }

    /** Keeps a node if the index has it in this version, and returns whether it does. */
    boolean keep(IndexKey key) {
        wanted.add(key.text());
        return present.contains(key.text());
    }

    /** Indexes a node on another thread, while the caller reads the next. */
    void add(IndexKey key, Child node, String instructions) {
        waitingCharacters += instructions.length();
        if (waitingCharacters > MAX_WAITING_CHARACTERS) {
            Background.await(added);
            waitingCharacters = 0;
        }
        added = added.thenRunAsync(() -> write(key, node, instructions), Background.THREADS);
        present.add(key.text());
        wanted.add(key.text());
    }

    private void write(IndexKey key, Child node, String instructions) {
        NodeTerms terms = new NodeTerms(node, instructions, stems);
        try {
            writer().addDocument(List.of(
                    new StringField(Index.KEY, key.text(), Field.Store.NO),
                    new Field(Index.STEMS, terms.stems(), indexed(IndexOptions.DOCS_AND_FREQS)),
                    new Field(Index.SPELLINGS, terms.spellings(), indexed(IndexOptions.DOCS))));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    void drop(IndexKey key) {
        wanted.remove(key.text());
    }

    Index finish(String mounts, Footprint footprint) throws IOException {
        Background.await(added);
        present.removeAll(wanted);
        if (writer == null && present.isEmpty() && last.isPresent()) {
            return new Index(last.get().files(), mounts, footprint);
        }
        Directory directory = writer().getDirectory();
        try (IndexWriter open = writer()) {
            open.deleteDocuments(
                    present.stream().map(key -> new Term(Index.KEY, key)).toArray(Term[]::new));
            // Until segments are merged, a deleted node's words stay in them and count in the ranking.
            open.forceMerge(1);
        }
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : directory.listAll()) {
            try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
                byte[] bytes = new byte[Math.toIntExact(in.length())];
                in.readBytes(bytes, 0, bytes.length);
                files.put(name, bytes);
            }
        }
        return new Index(files, mounts, footprint);
    }

    private IndexWriter writer() throws IOException {
        if (writer == null) {
            LogDocMergePolicy merges = new LogDocMergePolicy();
            merges.setNoCFSRatio(0);
            writer = new IndexWriter(
                    last.isPresent() ? last.get().directory() : new ByteBuffersDirectory(NoLockFactory.INSTANCE),
                    new IndexWriterConfig()
                            .setMergeScheduler(new SerialMergeScheduler())
                            .setMergePolicy(merges)
                            .setUseCompoundFile(false)
                            .setRAMBufferSizeMB(BUFFER_MB));
        }
        return writer;
    }

    private static FieldType indexed(IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        return type;
    }
}
