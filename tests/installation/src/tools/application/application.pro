# ProGuard's command line does not look for a library's rules, as R8 does.
-include target/dependency/META-INF/proguard/inlay-runtime.pro

-injars target/application-1.jar(!module-info.class)
-injars target/dependency(**.jar;!module-info.class,!META-INF/**)
-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
-outjars target/shrunk.jar

-keep public class com.example.Main { public static void main(java.lang.String[]); }
-dontnote
