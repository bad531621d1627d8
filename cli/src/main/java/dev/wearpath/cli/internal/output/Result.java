package dev.wearpath.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a command found, ready to be rendered.
 *
 * @param key the command's name, under which it stands in a result that holds it
 * @param title its heading for people; a part without one is for programs only
 * @param answer short paragraphs that people read first
 * @param tables its tables
 * @param values its single values
 * @param parts the results that it holds
 * @param notes sentences on what was assumed, is missing or is approximate
 */
public record Result(
        String key,
        String title,
        List<String> answer,
        List<Table> tables,
        List<Value> values,
        List<Result> parts,
        List<String> notes) {
    /** A named value. */
    public record Value(Column name, Cell cell) {}

    /** Copies the lists. */
    public Result {
        answer = List.copyOf(answer);
        tables = List.copyOf(tables);
        values = List.copyOf(values);
        parts = List.copyOf(parts);
        notes = List.copyOf(notes);
    }

    /** Its own notes and those of its parts, each once. */
    public List<String> allNotes() {
        Set<String> all = new LinkedHashSet<>(notes);
        parts.forEach(part -> all.addAll(part.allNotes()));
        return List.copyOf(all);
    }

    /** The tables that programs get. */
    public List<Table> dataTables() {
        return tables.stream().filter(table -> !table.key().isEmpty()).toList();
    }

    /** This result, under another title. */
    public Result titled(String heading) {
        return new Result(key, heading, answer, tables, values, parts, notes);
    }

    /** This result, with more notes before its own. */
    public Result noting(List<String> first) {
        List<String> all = new ArrayList<>(first);
        all.addAll(notes);
        return new Result(key, title, answer, tables, values, parts, all);
    }
}
