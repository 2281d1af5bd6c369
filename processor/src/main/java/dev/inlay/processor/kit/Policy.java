package dev.inlay.processor.kit;

import dev.inlay.internal.text.Names;
import dev.inlay.processor.kit.PolicyControl.CheckBox;
import dev.inlay.processor.kit.PolicyControl.Entries;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One item of the Group Policy editor.
 *
 * @param folder the path of its category below the application's
 * @param name the stored name, from which its id is made
 * @param title what the editor calls it
 * @param isSetting false if it is for a section as a whole
 * @param key the registry key that its controls write to
 */
record Policy(
    boolean isMandated,
    List<String> folder,
    String name,
    String title,
    boolean isSetting,
    String key,
    String explanation,
    List<PolicyControl> controls) {
  private static final CheckBox CLOSED =
      new CheckBox(Names.CLOSED, "Allow only the entries that policy names", false);

  static String mandatedKey(ConfigModel config) {
    return "Software\\Policies\\" + config.registry();
  }

  static String recommendedKey(ConfigModel config) {
    return mandatedKey(config) + "\\Recommended";
  }

  /**
   * Lists the mandated policies, then the recommended ones. Secrets get none, since any user can
   * read policy. Nor do the settings of an entry, since a template must name each key. Hidden
   * settings are no preferences.
   */
  static List<Policy> allOf(ConfigModel config) {
    var all = new ArrayList<Policy>();
    List<KitSection> sections =
        KitSection.allOf(config).stream()
            .filter(s -> !s.isSecret() && !s.isInEntry() && !s.circumstances().isHidden())
            .toList();
    for (boolean mandated : List.of(true, false)) {
      for (KitSection section : sections) {
        String key = section.registryKey(mandated ? mandatedKey(config) : recommendedKey(config));
        for (Setting setting : section.shownSettings()) {
          if (!section.isSecret(setting)) {
            all.add(forSetting(mandated, section, key, setting));
          }
        }
        if (section.isKeyed() && (mandated || section.values().isPresent())) {
          all.add(forEntries(mandated, section, key));
        } else if (section.canBeBlank()) {
          all.add(forNone(mandated, section, key));
        }
      }
    }
    return all;
  }

  private static Policy forSetting(
      boolean mandated, KitSection section, String key, Setting setting) {
    PolicyControl control =
        PolicyControl.numberedValues(section, setting).orElseGet(() -> PolicyControl.of(setting));
    var help = new ArrayList<>(KitText.paragraphs(setting.label()));
    help.addAll(section.circumstancesOf(setting).notes());
    String name = setting.label().name();
    String title = KitText.title(setting.label());
    help.add(
        (title.equals(name) ? "" : "Setting: " + section.fullName(setting) + "\n")
            + "Value: "
            + KitText.accepts(setting.type())
            + "\nDefault: "
            + KitText.defaultInWords(section, setting)
                .or(() -> KitText.iniDefault(setting))
                .orElseThrow());
    if (control instanceof PolicyControl.NumberedValues) {
      help.add(
          "A list without items gives no value. For an empty list, deploy a blank "
              + KitText.keyAt(setting, 0)
              + " as a registry item.");
    } else if (setting.numbering().isPresent()) {
      help.add(
          "This policy stores all items in the one value "
              + name
              + ". Numbered values such as "
              + KitText.keyAt(setting, 0)
              + " in the same key would take its place.");
    }
    String effect = mandated ? "users cannot change it." : "users can change it.";
    help.add(
        control instanceof CheckBox
            ? "Enabled: the setting follows the check box. Disabled: it is false. Either way, "
                + effect
                + "\nNot configured: this policy has no effect."
            : "Enabled: the setting has the given value, and "
                + effect
                + "\nDisabled or not configured: this policy gives no value.");
    if (section.isInOptional()) {
      help.add(
          "The section is optional. Any value here makes it exist, and it then needs all its required values.");
    }
    return new Policy(
        mandated,
        section.path(),
        name,
        title,
        true,
        key,
        String.join("\n\n", help),
        List.of(control));
  }

  /** A list owns all the values of its key, so one policy holds both it and the closing value. */
  private static Policy forEntries(boolean mandated, KitSection section, String key) {
    var help = new ArrayList<>(KitText.paragraphs(section.label()));
    help.addAll(section.circumstances().notes());
    section
        .as(MemberModel.Keyed.class)
        .flatMap(MemberModel.Keyed::keys)
        .ifPresent(keys -> help.add("Each name: " + KitText.accepts(TypeModel.of(keys))));
    var controls = new ArrayList<PolicyControl>();
    if (section.values().isPresent()) {
      TypeModel values = section.values().get();
      controls.add(new Entries());
      help.add(
          "Each value: "
              + KitText.accepts(values)
              + (values.isPath() ? ", in which %VARIABLES% are not expanded" : ""));
      help.add(
          "Enabled: the listed entries exist, and users "
              + (mandated ? "cannot" : "can")
              + " change them.");
    } else {
      help.add("Each entry is a subkey of " + key + ". Deploy those as registry items.");
    }
    if (mandated) {
      controls.add(CLOSED);
      help.add("With the box checked, " + KitText.CLOSING + ".");
    }
    help.add("Disabled or not configured: this policy neither gives nor forbids entries.");
    return new Policy(
        mandated,
        section.parent(),
        section.leaf(),
        section.title(),
        false,
        key,
        String.join("\n\n", help),
        controls);
  }

  /** The one thing that a template can say of a list, or of an optional section as a whole. */
  private static Policy forNone(boolean mandated, KitSection section, String key) {
    var help = new ArrayList<>(KitText.paragraphs(section.label()));
    help.addAll(section.circumstances().notes());
    if (section.as(MemberModel.SectionList.class).isPresent()) {
      String place =
          section
              .member()
              .flatMap(MemberModel::numbering)
              .filter(form -> !form.sign().equals("."))
              .map(form -> "a key such as " + key + form.ending(0))
              .orElse("a subkey of " + key + ", named by its number");
      help.add("Each entry is " + place + ". Deploy those as registry items.");
    }
    help.add(
        "Enabled: there is none, and users "
            + (mandated ? "cannot" : "can")
            + " add any.\nDisabled or not configured: this policy has no effect.");
    return new Policy(
        mandated,
        section.parent(),
        section.leaf(),
        section.title(),
        false,
        key.substring(0, key.lastIndexOf('\\')),
        String.join("\n\n", help),
        List.of(
            new PolicyControl.DropDown(
                section.label().name(),
                KitText.title(section.label()),
                List.of(""),
                Map.of(),
                0,
                false)));
  }
}
