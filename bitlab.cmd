@echo off
rem The launcher for Windows, where only the light route runs. See bitlab --help.
setlocal
set "BITLAB_LAUNCHER=.\bitlab"
for %%c in ("" grade trace class merge handout export autograde init new verify doctor) do if "%~1"=="%%~c" goto no_linux
goto light

:no_linux
echo bitlab: grading needs Linux. Use WSL or a dev container, or run your tests with: cmake --preset student 1>&2
echo bitlab: without the full grader, you can still check your answers: .\bitlab check 1>&2
exit /b 3

:light
cmake --version >nul 2>&1
if errorlevel 1 goto no_cmake
if not exist "%~dp0build\light" echo bitlab: the full grader needs Linux, so this uses the light route. 1>&2
cmake -P "%~dp0grader\cmake\build-light.cmake" 1>&2
if errorlevel 1 exit /b 3
if not exist "%~dp0build\light\sources.sha256" exit /b 3
"%~dp0build\light\bin\bitlab-light.exe" %*
exit /b %errorlevel%

:no_cmake
echo bitlab: CMake is not installed, or not on PATH. With Visual Studio, start this in its Developer PowerShell. See docs\students.md. 1>&2
exit /b 3
