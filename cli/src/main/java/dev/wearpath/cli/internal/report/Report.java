package dev.wearpath.cli.internal.report;

import java.util.Comparator;
import java.util.List;

/**
 * A report: the sections' answers first, then their evidence, the notes, and what reproduces it.
 *
 * @param title the study's title
 * @param sections in any order of topics; those on one topic keep their order
 * @param notes sentences on what is missing, approximate or cut short
 * @param provenance what made it
 */
public record Report(String title, List<Section> sections, List<String> notes, Provenance provenance) {
    /** Puts the sections in the order of reading, and keeps each note once. */
    public Report {
        sections =
                sections.stream().sorted(Comparator.comparing(Section::topic)).toList();
        notes = notes.stream().distinct().toList();
    }

    /** The whole page, to be written as UTF-8. It loads nothing else. */
    public String html() {
        return Page.render(this);
    }
}
