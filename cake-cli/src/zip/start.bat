@echo off
rem Starts the app when double-clicked. The window stays open after a failure, so that its message can be read.
title GraphCake
if not exist "%~dp0bin\cake.bat" goto packed
call "%~dp0bin\cake.bat" serve %*
if errorlevel 1 pause
exit /b

:packed
echo Unpack the zip first: right-click it, choose "Extract All", and start this file in the folder that appears.
pause
