package dev.inlay.processor.kit;

import dev.inlay.processor.model.ConfigModel;
import java.util.LinkedHashMap;
import java.util.Map;

/** The administrator's kit of a named configuration. */
public final class Kit {
  private final ConfigModel config;

  /** The name of a resource is a URI to javac, and so has no space. */
  private final String stem;

  public Kit(ConfigModel config) {
    this.config = config;
    this.stem = config.name().replace(' ', '-');
  }

  /** Returns where the kit lies among the classes, with a slash at the end. */
  public String folder() {
    return "META-INF/inlay/" + stem + "/";
  }

  /** Returns the text of each file, by its path below the folder. */
  public Map<String, String> files() {
    var files = new LinkedHashMap<String, String>();
    files.put(stem + ".md", ReferenceWriter.write(config));
    files.put(stem + ".ini", SampleIniWriter.write(config));
    files.put(stem + "-labels.properties", BundleWriter.write(config));
    if (!config.registry().isEmpty()) {
      var template = new PolicyWriter(config);
      files.put(stem + ".admx", template.admx());
      files.put("en-US/" + stem + ".adml", template.adml());
    }
    return files;
  }
}
