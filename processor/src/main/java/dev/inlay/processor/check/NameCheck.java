package dev.inlay.processor.check;

import static dev.inlay.processor.model.JavaSpelling.quote;

import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.Numbering;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.read.Mistake;
import dev.inlay.processor.read.MistakeReport;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sees that every full name, former ones included, can be stored and means one thing only. */
public final class NameCheck {
  /** Sections that share interfaces multiply, so a short declaration can have any number. */
  static final int MOST_NAMES = 100_000;

  /** What follows the name of a list in the normalized path of an item, or of a section in one. */
  private static final Pattern ITEM_NUMBER = Pattern.compile("\\.?\\d+(\\..*)?");

  /**
   * One of a member's names, under one of its section's.
   *
   * @param owner the member's current full name, which is the same for all its spellings
   */
  private record Use(MemberModel member, String name, String fullName, String owner) {
    String describe() {
      String kind = member instanceof MemberModel.Setting ? "key " : "section name ";
      return (name.equals(member.label().name()) ? "the " : "the former ") + kind + quote(name);
    }
  }

  /** Names that could be taken for each other: the root's, or those of one entry or item. */
  private static final class Namespace {
    final Map<String, Use> variables = new HashMap<>();
    final Map<String, Use> sectionVariables = new HashMap<>();

    /** The variables that settings name in full, in one case, since Windows ignores that. */
    final Map<String, Use> namedVariables = new HashMap<>();

    final Map<String, Use> sectionPaths = new LinkedHashMap<>();

    /** Each setting under its present full name. */
    final List<Use> settings = new ArrayList<>();
  }

  private final ConfigModel config;
  private final MistakeReport report;
  private final Set<MemberModel> reported = Collections.newSetFromMap(new IdentityHashMap<>());
  private int count;

  private NameCheck(ConfigModel config, MistakeReport report) {
    this.config = config;
    this.report = report;
  }

  public static void run(ConfigModel config, MistakeReport report) {
    var check = new NameCheck(config, report);
    check.checkPlaces();
    config.shapes().forEach(shape -> shape.members().forEach(check::checkSpelling));
    check.checkNamespace(config.root(), "", "");
    if (check.count > MOST_NAMES) {
      report.add(Mistake.TOO_LARGE, config.root().className().simpleName(), MOST_NAMES);
    }
  }

  private void checkPlaces() {
    if (!config.name().isEmpty()) {
      NameRules.whyNoApplicationName(config.name())
          .ifPresent(
              why ->
                  report.addOnConfiguration(
                      Mistake.BAD_APPLICATION_NAME, quote(config.name()), why));
    }
    if (!config.registry().isEmpty()) {
      NameRules.whyNoRegistryPath(config.registry())
          .ifPresent(
              why ->
                  report.addOnConfiguration(
                      Mistake.BAD_REGISTRY_PATH, quote(config.registry()), why));
    }
  }

  private void checkSpelling(MemberModel member) {
    boolean isKey = member instanceof MemberModel.Setting;
    for (String name : member.isInline() ? List.<String>of() : member.label().allNames()) {
      Optional<String> flaw = isKey ? NameRules.whyNoKey(name) : NameRules.whyNoSectionName(name);
      flaw.ifPresent(
          why -> fail(member, Mistake.BAD_NAME, quote(name), isKey ? "key" : "section", why));
    }
    if (member instanceof MemberModel.Setting setting) {
      for (String name : setting.movedFrom()) {
        NameRules.whyNoFullName(name)
            .ifPresent(why -> fail(member, Mistake.BAD_NAME, quote(name), "setting", why));
      }
    } else if (member instanceof MemberModel.Keyed keyed) {
      keyed.keys().ifPresent(keys -> checkKeys(member, keys));
    }
  }

  private void checkKeys(MemberModel member, ItemType.Choice keys) {
    var seen = new HashMap<String, String>();
    for (String key : keys.spellings()) {
      String rival = seen.putIfAbsent(Names.fold(key), key);
      if (rival != null) {
        fail(member, Mistake.KEYS_COLLIDE, rival, key, keys.simpleName());
      }
    }
  }

  private void checkNamespace(ShapeModel shape, String prefix, String ownerPrefix) {
    var names = new Namespace();
    walk(shape, prefix, ownerPrefix, names);
    names.sectionPaths.forEach(
        (path, use) -> {
          enclosing(path, names)
              .ifPresent(
                  outer ->
                      fail(
                          use.member(), Mistake.INSIDE_REPEATED, use.fullName(), outer.fullName()));
          listOf(path, names)
              .ifPresent(
                  list -> fail(use.member(), Mistake.INSIDE_LIST, use.fullName(), list.fullName()));
          rejectKeyOfSameName(use, names);
        });
    for (Use use : names.settings) {
      var setting = (MemberModel.Setting) use.member();
      if (prefix.isEmpty()) {
        setting.movedFrom().forEach(place -> claimFormerPlace(use, place, names));
        setting.variables().forEach(variable -> claimVariable(use, variable, names));
        warnIfMeantAsMove(setting);
      } else if (!setting.movedFrom().isEmpty()) {
        fail(setting, Mistake.MOVED_INTO_ENTRY, ownerPrefix.substring(0, ownerPrefix.length() - 1));
      } else if (!setting.variables().isEmpty()) {
        fail(
            setting, Mistake.VARIABLE_IN_ENTRY, ownerPrefix.substring(0, ownerPrefix.length() - 1));
      }
    }
    rejectNamesOfItems(names);
  }

  /** Refuses {@code host1} beside a numbered {@code host}, and also a map {@code host}. */
  private void rejectNamesOfItems(Namespace names) {
    names.variables.forEach((flat, use) -> rejectAsItem(use, flat, names));
    names.sectionVariables.forEach(
        (flat, use) -> {
          if (use.member().canBeBlank()) {
            rejectAsItem(use, flat, names);
          } else if (use.member() instanceof MemberModel.Keyed) {
            rejectAsItem(use, flat + "1", names);
          }
        });
  }

  private void rejectAsItem(Use use, String flatName, Namespace names) {
    for (int end = Numbering.startOfDigits(flatName); end < flatName.length(); end++) {
      Use list = names.variables.get(flatName.substring(0, end));
      if (list != null && list.member().numbering().isPresent()) {
        String name = use.fullName() + (use.member() instanceof MemberModel.Keyed ? ".1" : "");
        fail(use.member(), Mistake.INSIDE_NUMBERED, name, list.fullName());
      }
    }
  }

  private void rejectKeyOfSameName(Use section, Namespace names) {
    Use key = names.variables.get(Names.flatten(section.fullName()));
    if (key != null && section.member().canBeBlank()) {
      fail(key.member(), Mistake.KEY_OF_SECTION, key.fullName(), section.fullName());
    }
  }

  /** Returns the repeated section within whose names a section's path lies. */
  private static Optional<Use> enclosing(String path, Namespace names) {
    return IntStream.range(0, path.length())
        .filter(end -> path.charAt(end) == '.')
        .mapToObj(end -> names.sectionPaths.get(path.substring(0, end)))
        .filter(outer -> outer != null && outer.member() instanceof MemberModel.Repeated)
        .findFirst();
  }

  /** Returns the list that would take a section's path for an item, or for a section in one. */
  private static Optional<Use> listOf(String path, Namespace names) {
    return IntStream.range(1, path.length())
        .filter(end -> ITEM_NUMBER.matcher(path).region(end, path.length()).matches())
        .mapToObj(end -> names.sectionPaths.get(path.substring(0, end)))
        .filter(outer -> outer != null && outer.member() instanceof MemberModel.SectionList)
        .findFirst();
  }

  private void walk(ShapeModel shape, String prefix, String ownerPrefix, Namespace names) {
    for (MemberModel member : shape.members()) {
      for (String name : member.label().allNames()) {
        var use = new Use(member, name, prefix + name, ownerPrefix + member.label().name());
        if (++count > MOST_NAMES) {
          return;
        }
        if (member.isInline()) {
          checkNamespace(
              ((MemberModel.Nested) member).shape(), prefix + "NAME.", ownerPrefix + "NAME.");
        } else if (claim(use, names)) {
          enter(use, prefix.isEmpty(), names);
        }
      }
    }
  }

  private void enter(Use use, boolean isAtRoot, Namespace names) {
    MemberModel member = use.member();
    if (member instanceof MemberModel.Setting) {
      if (use.fullName().equals(use.owner())) {
        names.settings.add(use);
      }
      return;
    }
    if (isAtRoot) {
      rejectRecommended(use);
    }
    if (member instanceof MemberModel.Repeated || member instanceof MemberModel.SectionList) {
      String entry = member instanceof MemberModel.Repeated ? ".NAME." : ".NUMBER.";
      checkNamespace(
          ((MemberModel.Nested) member).shape(), use.fullName() + entry, use.owner() + entry);
    } else if (member instanceof MemberModel.Nested section) {
      walk(section.shape(), use.fullName() + ".", use.owner() + ".", names);
    }
  }

  private void claimFormerPlace(Use setting, String place, Namespace names) {
    String path = Names.normalize(place);
    String section = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    Optional<Use> holder =
        Optional.ofNullable(names.sectionPaths.get(section))
            .filter(
                use ->
                    use.member() instanceof MemberModel.FreeKeys
                        || use.member() instanceof MemberModel.SectionList)
            .or(() -> enclosing(section, names))
            .or(() -> listOf(section, names));
    var moved = new Use(setting.member(), place, place, setting.owner());
    Use rival = names.variables.putIfAbsent(Names.flatten(place), moved);
    if (holder.isPresent()) {
      fail(setting.member(), Mistake.MOVED_FROM_ENTRY, quote(place), holder.get().fullName());
    } else if (rival != null
        && (!isSameMember(moved, rival) || path.equals(Names.normalize(rival.fullName())))) {
      fail(
          setting.member(), Mistake.MOVED_FROM_TAKEN, setting.owner(), quote(place), rival.owner());
    }
  }

  private void claimVariable(Use use, String variable, Namespace names) {
    var setting = (MemberModel.Setting) use.member();
    String prefix = Names.variable(config.name()) + "_";
    Use byName =
        !config.name().isEmpty() && variable.regionMatches(true, 0, prefix, 0, prefix.length())
            ? names.variables.get(Names.flatten(variable.substring(prefix.length())))
            : null;
    Use rival =
        byName != null ? byName : names.namedVariables.putIfAbsent(Names.fold(variable), use);
    if (!variable.matches("[A-Za-z_]\\w*")) {
      fail(setting, Mistake.BAD_VARIABLE, quote(variable));
    } else if (Collections.frequency(setting.variables(), variable) > 1) {
      fail(setting, Mistake.VARIABLE_TWICE, variable);
    } else if (rival != null && !isSameMember(use, rival)) {
      fail(setting, Mistake.VARIABLE_TAKEN, use.owner(), rival.owner(), variable);
    }
  }

  /** A dot is no sign of a move if the key has one still, or has only changed its punctuation. */
  private void warnIfMeantAsMove(MemberModel.Setting setting) {
    String key = setting.label().name();
    if (!key.contains(".") && !report.gives(setting, Key.class, "movedFrom")) {
      setting.label().formerNames().stream()
          .filter(name -> name.contains(".") && !Names.flatten(name).equals(Names.flatten(key)))
          .forEach(name -> report.add(setting, Key.class, Mistake.MEANT_AS_MOVE, quote(name)));
    }
  }

  /** Takes a name, or reports who has it and returns false. */
  private boolean claim(Use use, Namespace names) {
    MemberModel member = use.member();
    boolean isKey = member instanceof MemberModel.Setting;
    Map<String, Use> variables = isKey ? names.variables : names.sectionVariables;
    Use rival = variables.putIfAbsent(Names.flatten(use.fullName()), use);
    String path = Names.normalize(use.fullName());
    boolean isSamePath = rival != null && path.equals(Names.normalize(rival.fullName()));
    if (rival == null || (!isSamePath && isSameMember(use, rival))) {
      if (!isKey) {
        names.sectionPaths.put(path, use);
      }
      return true;
    }
    String remedy = "@" + naming(member).getSimpleName();
    if (isSamePath && Names.normalize(use.name()).equals(Names.normalize(rival.name()))) {
      fail(
          member,
          Mistake.NAMES_COLLIDE,
          use.describe(),
          member.accessor().getter() + "()",
          rival.describe(),
          rival.member().accessor().getter() + "()",
          remedy);
    } else {
      String variable = Names.variable(config.name() + "." + use.fullName());
      fail(member, Mistake.VARIABLES_COLLIDE, use.fullName(), rival.fullName(), variable, remedy);
    }
    return false;
  }

  private static boolean isSameMember(Use a, Use b) {
    return a.owner().equals(b.owner())
        && a.member().accessor().getter().equals(b.member().accessor().getter());
  }

  private void rejectRecommended(Use use) {
    String first = use.name().split("\\.", 2)[0];
    if (!config.registry().isEmpty() && Names.normalize(first).equals("recommended")) {
      fail(use.member(), Mistake.RECOMMENDED, quote(first));
    }
  }

  /** Reports a member once, however many sections it is in. */
  private void fail(MemberModel member, Mistake mistake, Object... details) {
    if (reported.add(member)) {
      report.add(member, naming(member), mistake, details);
    }
  }

  private static Class<? extends Annotation> naming(MemberModel member) {
    return member instanceof MemberModel.Setting ? Key.class : Section.class;
  }
}
