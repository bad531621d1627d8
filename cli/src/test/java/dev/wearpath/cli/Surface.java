package dev.wearpath.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user's program may rely on, one line for each thing: classes, flags, study keys and JSON keys. */
final class Surface {
    private static final List<String> ON_A_STUDY =
            List.of("fit", "compare", "life", "simulate", "plan", "validate", "tree", "features");
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");
    private static final Pattern FLAG = Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)");

    private final SortedSet<String> lines = new TreeSet<>();

    private Surface() {}

    /** The JSON keys are those that the commands give for this study. */
    static SortedSet<String> of(Path study) throws IOException {
        Surface surface = new Surface();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.wearpath")) {
            surface.addClass(type.reflect());
        }
        JsonNode schema =
                new ObjectMapper().readTree(Path.of("../docs/study.schema.json").toFile());
        surface.addStudyKeys(schema, schema, "study ");
        Stream.concat(Stream.of("init", "run"), ON_A_STUDY.stream()).forEach(surface::addFlags);
        for (String command : ON_A_STUDY) {
            surface.addJsonKeys(Outcome.of(command, study, "--json").json(), "json " + command + " ");
        }
        return surface.lines;
    }

    private void addClass(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers()) || outer.getName().contains(".internal.")) {
                return;
            }
        }
        String name = "java " + type.getName().substring("dev.wearpath.".length());
        lines.add(name);
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !(member instanceof Method && IMPLIED.contains(member.getName())))
                .forEach(member -> lines.add(name + " " + signature(member)));
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + simple(field.getGenericType());
        }
        String arguments = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(Surface::simple)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName() + arguments + ": "
                        + simple(method.getGenericReturnType())
                : "new" + arguments;
    }

    private static String simple(Type type) {
        return type.getTypeName().replaceAll("\\b([a-z]+\\.)+", "");
    }

    private void addFlags(String command) {
        FLAG.matcher(Outcome.of(command, "--help").text())
                .results()
                .forEach(flag -> lines.add("flag " + command + " " + flag.group(1)));
    }

    private void addStudyKeys(JsonNode root, JsonNode given, String path) {
        JsonNode schema = given.has("$ref") ? root.at(given.get("$ref").asText().substring(1)) : given;
        schema.path("anyOf").forEach(choice -> addStudyKeys(root, choice, path));
        schema.path("enum").forEach(word -> lines.add(path + " = " + word.asText()));
        for (var key : schema.path("properties").properties()) {
            lines.add(path + "/" + key.getKey());
            addStudyKeys(root, key.getValue(), path + "/" + key.getKey());
        }
        for (String any : List.of("additionalProperties", "items")) {
            if (schema.path(any).isObject()) {
                addStudyKeys(root, schema.get(any), path + "/*");
            }
        }
    }

    private void addJsonKeys(JsonNode node, String path) {
        if (node.isArray()) {
            node.forEach(row -> addJsonKeys(row, path));
        }
        for (var key : node.properties()) {
            lines.add(path + "/" + key.getKey());
            addJsonKeys(key.getValue(), path + "/" + key.getKey());
        }
    }
}
