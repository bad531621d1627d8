package dev.wearpath.study.internal;

import dev.wearpath.study.internal.Node.Origin;
import java.util.ArrayList;
import java.util.List;

/** Cuts the text of a Galileo file into statements, and those into words. */
final class GalileoWords {
    /** A name, a keyword, a number or '='. Only a name may be quoted. */
    record Word(String text, boolean quoted, Origin origin) {
        boolean is(String keyword) {
            return !quoted && text.equalsIgnoreCase(keyword);
        }

        Node node() {
            return new Node.Scalar(origin, text);
        }
    }

    private final String source;
    private final String text;
    private int at;
    private int line = 1;

    private GalileoWords(String source, String text) {
        this.source = source;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** No statement is empty. Nothing after an open quote or comment can be trusted, so that is refused at once. */
    static List<List<Word>> statements(String source, String text, Findings findings) {
        List<List<Word>> statements = new GalileoWords(source, text).read(findings);
        findings.throwIfAny();
        return statements;
    }

    private List<List<Word>> read(Findings findings) {
        List<List<Word>> statements = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        while (at < text.length()) {
            Origin origin = new Origin(source, line);
            char next = text.charAt(at);
            if (Character.isWhitespace(next)) {
                moveTo(at + 1);
            } else if (text.startsWith("//", at)) {
                moveTo(endOfLine());
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    findings.add(origin, "", "The comment is never closed.", "Add '*/'.");
                    return statements;
                }
                moveTo(end + 2);
            } else if (next == ';') {
                if (!words.isEmpty()) {
                    statements.add(List.copyOf(words));
                }
                words.clear();
                moveTo(at + 1);
            } else if (next == '"') {
                int end = text.indexOf('"', at + 1);
                if (end < 0 || end > endOfLine()) {
                    findings.add(origin, "", "The quote is not closed on its line.", "Add '\"' after the name.");
                    return statements;
                }
                words.add(new Word(text.substring(at + 1, end), true, origin));
                moveTo(end + 1);
            } else {
                int end = next == '=' ? at + 1 : endOfWord();
                words.add(new Word(text.substring(at, end), false, origin));
                moveTo(end);
            }
        }
        if (!words.isEmpty()) {
            findings.add(words.get(0).origin(), "", "The last statement has no end.", "Add ';'.");
        }
        return statements;
    }

    private int endOfLine() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private int endOfWord() {
        int end = at;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && "\";=".indexOf(text.charAt(end)) < 0
                && !text.startsWith("//", end)
                && !text.startsWith("/*", end)) {
            end++;
        }
        return end;
    }

    private void moveTo(int end) {
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
