package dev.wearpath.study.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.study.internal.Node.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    /** Space or a comment; a quoted name; a word; or else one character, which may open what is never closed. */
    private static final Pattern TOKEN = Pattern.compile("(?s)(?<space>\\p{javaWhitespace}++|//[^\n]*+|/\\*.*?\\*/)"
            + "|\"(?<quoted>[^\"\n]*+)\"|=|(?:[^\\p{javaWhitespace}\";=/]++|/(?![/*]))++|(?<mark>.)");

    private GalileoWords() {}

    /** No statement is empty. Nothing after an open quote or comment can be trusted, so that is refused at once. */
    static List<List<Word>> statements(String source, String text) {
        List<List<Word>> statements = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        int line = 1;
        for (Matcher token = TOKEN.matcher(text.replace("\r\n", "\n").replace('\r', '\n')); token.find(); ) {
            Origin origin = new Origin(source, line);
            if (token.group("space") != null) {
                line += (int) token.group().chars().filter(c -> c == '\n').count();
            } else if (token.group("mark") == null) {
                String quoted = token.group("quoted");
                words.add(new Word(quoted == null ? token.group() : quoted, quoted != null, origin));
            } else if (token.group().equals("/")) {
                throw new InvalidInputException(origin.toString(), "The comment is never closed.", "Add '*/'.");
            } else if (token.group().equals("\"")) {
                throw new InvalidInputException(
                        origin.toString(), "The quote is not closed on its line.", "Add '\"' after the name.");
            } else if (!words.isEmpty()) {
                statements.add(List.copyOf(words));
                words.clear();
            }
        }
        if (!words.isEmpty()) {
            throw new InvalidInputException(
                    words.get(0).origin().toString(), "The last statement has no end.", "Add ';'.");
        }
        return statements;
    }
}
