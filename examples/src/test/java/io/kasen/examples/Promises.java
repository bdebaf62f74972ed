package io.kasen.examples;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a type promises its callers, a line each, so worded that a compatible change only adds lines
 * and a breaking one always takes a line away.
 */
final class Promises {
  private static final List<String> OF_EVERY_OBJECT = List.of("equals", "hashCode", "toString");

  private Promises() {}

  /** The lines to record: the type's own, and those that it takes from hidden supertypes. */
  static SortedSet<String> madeBy(Class<?> type) {
    SortedSet<String> lines = shape(type);
    collect(type, false, lines);
    return lines;
  }

  /** Those and all that it inherits, so that a member may move up to a supertype. */
  static SortedSet<String> keptBy(Class<?> type) {
    SortedSet<String> lines = shape(type);
    collect(type, true, lines);
    return lines;
  }

  static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static SortedSet<String> shape(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    lines.add(
        ((type.isInterface() ? "interface " : "class ") + variables(type.getTypeParameters()))
            .strip());
    List<Constructor<?>> constructors =
        Arrays.stream(type.getDeclaredConstructors()).filter(Promises::isVisible).toList();
    String verb = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
    constructors.forEach(constructor -> lines.add(verb + parameters(constructor)));
    if (type.isRecord()) {
      lines.add(
          list(
              "record of ", Arrays.stream(type.getRecordComponents()).map(part -> part.getName())));
    }
    if (type.isSealed() && !type.isEnum()) {
      if (Arrays.stream(type.getPermittedSubclasses()).allMatch(Promises::isVisible)) {
        lines.add(
            list(
                "permits ",
                Arrays.stream(type.getPermittedSubclasses()).map(Promises::name).sorted()));
      }
    } else if (type.isInterface()
        || (!Modifier.isFinal(type.getModifiers()) && !constructors.isEmpty())) {
      // One line for all of them: a further abstract method breaks every caller's subclass.
      lines.add(
          "open to subtypes that supply ("
              + list("", abstractMethods(type).distinct().sorted())
              + ")");
    }
    return lines;
  }

  private static Stream<String> abstractMethods(Class<?> type) {
    return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + parameters(method));
  }

  private static void collect(Class<?> type, boolean inherited, SortedSet<String> lines) {
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        lines.add(field.getName() + ": " + modifiers(field) + name(field.getAnnotatedType()));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method) && !OF_EVERY_OBJECT.contains(method.getName()) && !isEnums(method)) {
        lines.add(
            method.getName()
                + parameters(method)
                + ": "
                + modifiers(method)
                + variables(method.getTypeParameters())
                + name(method.getAnnotatedReturnType()));
      }
    }
    for (Type parent : parents(type)) {
      Class<?> raw =
          parent instanceof ParameterizedType generic
              ? (Class<?>) generic.getRawType()
              : (Class<?>) parent;
      if (isVisible(raw)) {
        lines.add("subtype of " + name(parent));
      }
      if (inherited || !isVisible(raw)) {
        collect(raw, inherited, lines);
      }
    }
  }

  private static List<Type> parents(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
        .filter(Objects::nonNull)
        .filter(parent -> parent != Object.class)
        .toList();
  }

  private static boolean isEnums(Method method) {
    return method.getDeclaringClass().isEnum()
        && List.of("values", "valueOf").contains(method.getName());
  }

  private static String modifiers(Member member) {
    boolean closed = Modifier.isFinal(member.getDeclaringClass().getModifiers());
    int shown = Modifier.STATIC | Modifier.PROTECTED;
    if (member instanceof Method && !closed) {
      shown |= Modifier.FINAL;
    }
    String words = Modifier.toString(member.getModifiers() & shown);
    return words.isEmpty() ? "" : words + " ";
  }

  private static String parameters(Executable code) {
    String types = list("", Arrays.stream(code.getAnnotatedParameterTypes()).map(Promises::name));
    return "("
        + (code.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types)
        + ")"
        + list(" throws ", Arrays.stream(code.getExceptionTypes()).map(Promises::name).sorted());
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : list("<", Arrays.stream(variables).map(Promises::bounded)) + "> ";
  }

  private static String bounded(TypeVariable<?> variable) {
    return variable.getName()
        + list(
            " extends ",
            Arrays.stream(variable.getBounds())
                .filter(bound -> bound != Object.class)
                .map(Promises::name));
  }

  private static String list(String opening, Stream<String> items) {
    String joined = items.collect(joining(", "));
    return joined.isEmpty() ? "" : opening + joined;
  }

  private static String name(AnnotatedType type) {
    return (type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "") + name(type.getType());
  }

  /** Kasen's simple names are unique and clash with none of the JDK's, so packages are left out. */
  private static String name(Type type) {
    return type.getTypeName()
        .replaceAll("\\b(io\\.kasen|java)(\\.[a-z]+)+\\.", "")
        .replace('$', '.');
  }
}
