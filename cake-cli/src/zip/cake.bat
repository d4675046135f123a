@echo off
rem Runs the GraphCake command line from the caller's folder.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds to or overrides its flags.
rem No path stands inside brackets here, since one such as "Program Files (x86)" would close them.
setlocal DisableDelayedExpansion
set "CAKE_JAR=%~dp0..\lib\cake.jar"
if not exist "%CAKE_JAR%" goto incomplete

set "CAKE_JAVA=java.exe"
if defined JAVA_HOME set "CAKE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%CAKE_JAVA%" -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto missing

rem A dry run loads the main class and stops, which a Java before 17 cannot do.
"%CAKE_JAVA%" --dry-run -jar "%CAKE_JAR%" >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto old

rem An office often reaches Overpass only through the proxy that Windows knows.
"%CAKE_JAVA%" -Xlog:disable -XX:MaxRAMPercentage=75 -Djava.net.useSystemProxies=true %JAVA_OPTS% -jar "%CAKE_JAR%" %*
exit /b %ERRORLEVEL%

:incomplete
>&2 echo cake: lib\cake.jar is missing; unpack the whole zip, and leave this script in its bin folder
exit /b 3

:missing
>&2 echo cake: there is no "%CAKE_JAVA%"
goto install

:old
>&2 echo cake: "%CAKE_JAVA%" is too old

:install
>&2 echo Install Java 17 or later, such as from https://adoptium.net, and put it on the PATH or name it in JAVA_HOME.
exit /b 3
