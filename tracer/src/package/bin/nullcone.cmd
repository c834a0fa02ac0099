@echo off
rem Runs Nullcone from an unpacked package.
setlocal
set "NULLCONE_JAVA=java"
if defined JAVA_HOME set "NULLCONE_JAVA=%JAVA_HOME%\bin\java"
"%NULLCONE_JAVA%" "@%~dp0..\config\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\nullcone.jar" %*
exit /b %ERRORLEVEL%
