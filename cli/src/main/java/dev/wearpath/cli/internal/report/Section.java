package dev.wearpath.cli.internal.report;

import java.util.List;

/** One topic of a report: its answers, which go to the top of the page, and the evidence for them. */
public final class Section {
    private final Topic topic;
    private final String title;
    private final List<Answer> answers;
    private final List<Block> blocks;

    Section(Topic topic, String title, List<Answer> answers, List<Block> blocks) {
        this.topic = topic;
        this.title = title;
        this.answers = List.copyOf(answers);
        this.blocks = List.copyOf(blocks);
    }

    Topic topic() {
        return topic;
    }

    String title() {
        return title;
    }

    List<Answer> answers() {
        return answers;
    }

    List<Block> blocks() {
        return blocks;
    }
}
