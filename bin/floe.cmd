@echo off
rem The Windows form of bin/floe. It needs Neovim 0.12 on PATH, or in FLOE_NVIM.
setlocal
for %%I in ("%~dp0..") do set "root=%%~fI"
for %%I in ("%root%") do set "name=%%~nxI"
if not defined FLOE_NVIM set "FLOE_NVIM=nvim"
rem An older Neovim takes -l for something else, and would open its screen.
"%FLOE_NVIM%" --clean --headless -c "execute has('nvim-0.12') ? 'quit' : 'cquit'"
if errorlevel 1 (echo floe: Floe needs Neovim 0.12 or later, on PATH or in FLOE_NVIM.>&2& exit /b 1)
if defined XDG_CONFIG_HOME (set "configs=%XDG_CONFIG_HOME%") else set "configs=%LOCALAPPDATA%"
if "%~1"=="init" goto verb
if /i "%configs%\%name%"=="%root%" (set "NVIM_APPNAME=%name%") else set "NVIM_APPNAME=floe-try"
if not "%~1"=="try" goto verb
if "%~2"=="--help" goto verb
if "%~2"=="--fresh" goto verb
set "NVIM_APPNAME=floe-try"
set "rest="
:more
shift
if [%1]==[] goto editor
set rest=%rest% %1
goto more
:editor
"%FLOE_NVIM%" -u "%root%\init.lua" %rest%
exit /b %errorlevel%
:verb
set "FLOE_SHELL=1"
if defined XDG_DATA_HOME (set "datas=%XDG_DATA_HOME%") else set "datas=%LOCALAPPDATA%"
set "entry=%root%\init.lua"
set "rescue=%datas%\%NVIM_APPNAME%-data\floe\update\rescue\init.lua"
set "FLOE_CHECKOUT=%root%"
if "%~1"=="rollback" if exist "%rescue%" set "entry=%rescue%"
rem One line, since an update may replace this file while it runs.
"%FLOE_NVIM%" -l "%entry%" %* & call exit /b %%errorlevel%%
