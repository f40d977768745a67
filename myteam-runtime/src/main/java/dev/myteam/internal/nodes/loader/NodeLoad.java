package dev.myteam.internal.nodes.loader;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Children;
import dev.myteam.internal.nodes.NodeFiles;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.PluginRoot;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.nodes.render.Renderer;
import dev.myteam.internal.nodes.render.Step;
import dev.myteam.internal.nodes.tools.NodeTools;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.LoaderException;
import dev.myteam.model.Node;
import java.util.List;
import java.util.Optional;

/** One load of one node, as text or as values. */
public final class NodeLoad {
    private final NodeFolder node;
    private final Kind kind;
    private final Guidance guidance;

    public NodeLoad(NodeFolder node, Kind kind, Guidance guidance) {
        this.node = node;
        this.kind = kind;
        this.guidance = guidance;
    }

    /** Returns what {@code myteam get} prints. */
    public String text() {
        if (!hasLoader()) {
            return Renderer.render(node, kind, guidance);
        }
        Optional<List<Step>> steps = stockSteps();
        return steps.isPresent() ? Renderer.render(node, kind, guidance, steps.get()) : runCustom();
    }

    public Node values() {
        Definition definition = node.definition(kind);
        String instructions;
        if (hasCustomLoader()) {
            instructions = runCustom();
        } else {
            Optional<String> generated = node.catalog().registry().generatedText(node.path());
            String body = Text.chomp(PluginRoot.expand(definition.instructions(), node));
            body = generated.isEmpty() ? body : body + "\n\n" + Text.chomp(generated.get());
            instructions = body.isEmpty() ? "" : body + "\n";
        }
        Child self = node.asChild(definition);
        Node loaded = new Node(
                node.path(),
                kind,
                self.name(),
                self.description(),
                instructions,
                node.folder(),
                node.provider().name(),
                Children.of(node, Kind.ROLE),
                Children.of(node, Kind.SKILL),
                NodeTools.of(node),
                NodeFiles.of(node, Integer.MAX_VALUE));
        node.refuseIfHeld();
        return loaded;
    }

    /** Returns whether its text is more than its files say: it has a custom loader, or generated text. Runs no loader. */
    public boolean isGenerated() {
        return hasCustomLoader()
                || node.catalog().registry().generatedText(node.path()).isPresent();
    }

    /** Returns whether loading it runs Python. */
    public boolean hasCustomLoader() {
        return hasLoader() && stockSteps().isEmpty();
    }

    private boolean hasLoader() {
        return !node.isGroup() && node.names().contains(FileNames.LOADER);
    }

    /** Returns the steps of the loader that it has, or empty if that is a custom one. */
    public Optional<List<Step>> stockSteps() {
        return StockLoader.read(Text.decode(node.read(FileNames.LOADER)).content(), LoaderFolders.of(node));
    }

    private String runCustom() {
        CustomLoader.Run run = CustomLoader.run(node);
        String output = Renderer.render(node, kind, guidance, run.steps());
        if (run.exitCode() != 0) {
            throw new LoaderException(node.display(FileNames.LOADER), run.exitCode(), output);
        }
        return output;
    }
}
